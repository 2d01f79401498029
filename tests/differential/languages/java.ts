import type { LanguageSample } from "./sample.ts";

export const java: LanguageSample = {
  language: "Java",
  endings: /\.(?:java)$/,
  keywords: [],
  packages: [],
  written: [],
};
