import type { LanguageSample } from "./sample.ts";

export const php: LanguageSample = {
  language: "PHP",
  endings: /\.(?:php|php3|php4)$/,
  keywords: [],
  packages: [],
  written: [],
};
