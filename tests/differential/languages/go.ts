import type { LanguageSample } from "./sample.ts";

export const go: LanguageSample = {
  language: "Go",
  endings: /\.(?:go)$/,
  keywords: [],
  packages: [],
  written: [],
};
