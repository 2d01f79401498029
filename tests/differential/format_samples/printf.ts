import type { FormatSamples } from "./sample.ts";

export const printfSamples: FormatSamples = {};
