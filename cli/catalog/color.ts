import type { Catalog } from "../../lib/catalog/catalog.ts";
import { charsetOf } from "../../lib/charset/catalog_charset.ts";
import { UTF_8 } from "../../lib/charset/utf8.ts";
import { highlightPo } from "../../lib/color/highlight.ts";
import type { StringifyOptions } from "../../lib/syntax/po/write/options.ts";
import { stringifyPo } from "../../lib/syntax/po/write/stringify.ts";
import type { Arguments } from "../../lib/options/arguments.ts";
import { COLOR_CHOICES } from "../../lib/options/catalog_options.ts";
import { isStdout } from "../io/paths.ts";
import { readFile } from "../io/read_file.ts";
import type { Reporter } from "../report/reporter.ts";
import { wantsColor } from "../io/streams.ts";
import { host } from "../host/current.ts";

export interface ColorChoice {
  output: "terminal" | "html";
  css: string | undefined;
}

/** How to colour what is written to `path`, if at all. */
export function readColorChoice(
  args: Arguments,
  reporter: Reporter,
  path: string,
  isPo: boolean,
): ColorChoice | undefined {
  const when = args.choice("color", COLOR_CHOICES) ?? (args.has("color") ? "always" : "auto");
  const isForced = when === "always" || when === "yes" || when === "html";
  const isAuto = when === "auto" || when === "tty";
  if (!isPo || !(isForced || isAuto && isStdout(path) && wantsColor(host.stdout))) {
    if (isForced) reporter.warn("option-unused", "--color applies to PO output only");
    else if (args.has("style") && !args.has("color")) {
      reporter.warn("option-unused", "--style has no effect without colour", "add --color");
    }
    return undefined;
  }
  const style = args.value("style") || host.env.get("PO_STYLE");
  const css = style ? new TextDecoder().decode(readFile(style).bytes) : undefined;
  return { output: when === "html" ? "html" : "terminal", css };
}

export function colorPo(
  catalog: Catalog,
  layout: StringifyOptions,
  color: ColorChoice,
): Uint8Array {
  const text = highlightPo(stringifyPo(catalog, layout), { ...color, colorDepth: colorDepth() });
  const charset = color.output === "html" ? UTF_8 : charsetOf(catalog.messages);
  return (charset.canEncode(text) ? charset : UTF_8).encode(text);
}

function colorDepth(): 16 | 256 | "true" {
  if (/truecolor|24bit/.test(host.env.get("COLORTERM") ?? "")) return "true";
  return host.env.get("TERM")?.includes("256") ? 256 : 16;
}
