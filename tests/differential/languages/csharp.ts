import type { LanguageSample } from "./sample.ts";

export const csharp: LanguageSample = {
  language: "C#",
  endings: /\.(?:cs)$/,
  keywords: [],
  packages: [],
  written: [],
};
