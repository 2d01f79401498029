import type { CompiledSyntax } from "../syntax.ts";
import { compileJson } from "./compile.ts";
import { readCompiledJson, toJed } from "./files.ts";
import type { JsonCatalog } from "./json_catalog.ts";

const textOf = (value: object | undefined): string => JSON.stringify(value) + "\n";

function shapedBy(shape: (compiled: JsonCatalog) => object): CompiledSyntax {
  return {
    endings: [".json"],
    write: (catalog, { language, useFuzzy }) =>
      new TextEncoder().encode(textOf(shape(compileJson(catalog, { language, useFuzzy })))),
    // A bundler fails on an import that is missing.
    writesEmpty: true,
    isOurs: (old) => readCompiledJson(old) !== undefined,
    saysTheSame: (old, fresh) => textOf(readCompiledJson(old)) === new TextDecoder().decode(fresh),
    // A formatter, or git on Windows, may have laid the file out otherwise.
    keepsOtherLayout: true,
  };
}

export const jsonSyntax: CompiledSyntax = shapedBy((compiled) => compiled);
export const jedSyntax: CompiledSyntax = { ...shapedBy(toJed), helpNote: "for WordPress" };
