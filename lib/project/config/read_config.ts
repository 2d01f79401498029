import {
  CatalogError,
  catalogError,
  type Diagnostic,
  escapeControls,
} from "../../catalog/diagnostic.ts";
import { applyByteOrderMark } from "../../charset/bom.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { joinPath } from "../../files/paths.ts";
import { configFaults, type Fault } from "./check_config.ts";
import { type Config, CONFIG_NAME } from "./config.ts";
import { isPresent } from "./find_config.ts";
import { keyOffset, placeAt, validLength } from "../../syntax/json/places.ts";

export function readConfig(files: FileSystem, folder: string): Config {
  const file = joinPath(folder, CONFIG_NAME),
    content = applyByteOrderMark(files.readFile(file), file);
  const text = typeof content === "string" ? content : UTF_8.decode(content);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    const hint = "JSON has double quotes, no comments, and no comma after a last item";
    throw catalogError("config", "this is not valid JSON", {
      file,
      hint,
      ...placeAt(text, validLength(text)),
    });
  }
  const faults = configFaults(value, (path) => isPresent(files, joinPath(folder, path)));
  if (faults.length === 0) return value as Config;
  throw new CatalogError(faults.map(({ key, problem, hint }): Diagnostic => ({
    severity: "error",
    code: "config",
    message: `${keyName(key)} ${problem}`,
    hint,
    file,
    ...placeAt(text, keyOffset(text, key)),
  })));
}

/** Such as `sets[0].keywords`. */
function keyName(key: Fault["key"]): string {
  const name = key.map((step) => typeof step === "number" ? `[${step}]` : "." + step).join("");
  return escapeControls(name.slice(1)) || "the file";
}
