import type { LanguageSample } from "./sample.ts";

export const lua: LanguageSample = {
  language: "Lua",
  endings: /\.(?:lua)$/,
  keywords: [],
  packages: [],
  written: [],
};
