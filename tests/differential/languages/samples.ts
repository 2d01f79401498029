import { csharp } from "./csharp.ts";
import { go } from "./go.ts";
import { java } from "./java.ts";
import { lua } from "./lua.ts";
import { perl } from "./perl.ts";
import { php } from "./php.ts";
import { rust } from "./rust.ts";
import { shell } from "./shell.ts";
import { tcl } from "./tcl.ts";
import { vala } from "./vala.ts";
import type { LanguageSample } from "./sample.ts";

export const SAMPLES: LanguageSample[] = [shell, perl, php, vala, go, rust, java, csharp, lua, tcl];
