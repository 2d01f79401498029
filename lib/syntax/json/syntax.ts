import type { CompiledSyntax } from "../syntax.ts";
import { compileJson } from "./compile.ts";
import { readCompiledJson, toJed } from "./files.ts";
import type { JsonCatalog } from "./json_catalog.ts";

type Spelling = (value: object | undefined) => string;

const plainly: Spelling = (value) => JSON.stringify(value) + "\n";

/** WordPress pastes a Jed file into a `<script>` element as it is. */
const forScriptElement: Spelling = (value) =>
  plainly(value).replace(
    /[<>\u2028\u2029]/g,
    (char) => "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0"),
  );

const BREAKS_SCRIPT_ELEMENT = /<\/script|<!--|[\u2028\u2029]/i;

function shapedBy(shape: (compiled: JsonCatalog) => object, textOf: Spelling): CompiledSyntax {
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

export const jsonSyntax: CompiledSyntax = shapedBy((compiled) => compiled, plainly);

const jed = shapedBy(toJed, forScriptElement);

export const jedSyntax: CompiledSyntax = {
  ...jed,
  helpNote: "for WordPress's scripts",
  saysTheSame: (old, fresh) =>
    !BREAKS_SCRIPT_ELEMENT.test(new TextDecoder().decode(old)) && jed.saysTheSame(old, fresh),
};
