import type { LanguageSample } from "./sample.ts";

export const tcl: LanguageSample = {
  language: "Tcl",
  endings: /\.(?:tcl)$/,
  keywords: [],
  packages: [],
  written: [],
};
