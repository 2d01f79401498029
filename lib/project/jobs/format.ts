import { catalogError } from "../../catalog/diagnostic.ts";
import { readCatalogFile } from "../sets/read_catalog.ts";
import { layOut } from "../tidy/lay_out.ts";
import type { JobInputs } from "./inputs.ts";
import type { Job, JobOutput } from "./job.ts";

/** The file laid out afresh, unless it is so already. */
export function format(
  { catalog: { path: file }, layout, mode }: Job & { kind: "format" },
  { files }: JobInputs,
): JobOutput {
  const read = readCatalogFile(files, file), fresh = layOut(read, file, layout);
  if (!fresh || mode !== "check") return { edit: fresh && { read, bytes: fresh.bytes } };
  throw catalogError("not-formatted", "the layout would change, first on this line", {
    file,
    line: fresh.line,
    hint: "run msgkit fmt",
  });
}
