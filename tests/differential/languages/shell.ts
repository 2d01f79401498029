import type { LanguageSample } from "./sample.ts";

export const shell: LanguageSample = {
  language: "Shell",
  endings: /\.(?:sh|bash)$/,
  keywords: [],
  packages: [],
  written: [],
};
