import type { LanguageSample } from "./sample.ts";

export const rust: LanguageSample = {
  language: "Rust",
  endings: /\.(?:rs)$/,
  keywords: [],
  packages: [],
  written: [],
};
