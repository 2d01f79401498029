import { mergeXml } from "../../../lib/templates/its/merge.ts";
import { parseXml } from "../../../lib/templates/its/xml/parse.ts";
import {
  GETTEXT_NAMESPACE,
  ITS_NAMESPACE,
  parseItsRules,
} from "../../../lib/templates/its/rules.ts";

export const NAMESPACES = `xmlns:its="${ITS_NAMESPACE}" xmlns:gt="${GETTEXT_NAMESPACE}"`;

/** Rules that translate what `selector` picks, and then say `more`. */
export function rulesFor(selector: string, more = "") {
  return parseItsRules(
    `<its:rules ${NAMESPACES} xmlns:n="urn:n"><its:translateRule selector="/*" translate="no"/>
    <its:translateRule selector="${selector}" translate="yes"/>${more}</its:rules>`,
    { file: "r.its" },
  );
}

/** The template with German for its `p` elements, less the XML declaration's line. */
export function merged(template: string, texts: Record<string, string> = {}, more = "") {
  const languages = [{ locale: "de", texts: new Map(Object.entries(texts)) }];
  const text = new TextDecoder().decode(
    mergeXml(parseXml(template), rulesFor("//p", more), languages),
  );
  return text.slice(text.indexOf("\n") + 1, -1);
}
