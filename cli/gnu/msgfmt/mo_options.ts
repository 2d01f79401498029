import type { Option } from "../../../lib/options/arguments.ts";

const REFUSAL = "msgkit has no Java, C#, Tcl or Qt mode";

/** GNU's options for catalogs in other binary forms, which `msgfmt` and `msgunfmt` share. */
export const FOREIGN_MODE_OPTIONS: Option[] = [
  { name: "java", short: "j" },
  { name: "csharp" },
  { name: "csharp-resources" },
  { name: "tcl" },
  { name: "resource", short: "r", value: "NAME" },
].map(refuseAsForeign);

export function refuseAsForeign(option: Option): Option {
  return { ...option, refusal: REFUSAL };
}
