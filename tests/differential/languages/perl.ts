import type { LanguageSample } from "./sample.ts";

export const perl: LanguageSample = {
  language: "Perl",
  endings: /\.(?:pl|PL|pm|perl|cgi)$/,
  keywords: [],
  packages: [],
  written: [],
};
