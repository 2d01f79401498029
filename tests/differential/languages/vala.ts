import type { LanguageSample } from "./sample.ts";

export const vala: LanguageSample = {
  language: "Vala",
  endings: /\.(?:vala)$/,
  keywords: [],
  packages: [],
  written: [],
};
