import type { Element } from "slimdom";
import { catalogError, quote, type ReadOptions } from "../../catalog/diagnostic.ts";
import { collectText } from "./text.ts";
import { parseXml } from "./xml/parse.ts";

export const ITS_NAMESPACE = "http://www.w3.org/2005/11/its";
export const GETTEXT_NAMESPACE = "https://www.gnu.org/s/gettext/ns/its/extensions/1.0";

/** A global ITS rule: what it says about the nodes that its selector picks. */
export interface Rule {
  selector: string;
  translate?: string | undefined;
  withinText?: string | undefined;
  space?: string | undefined;
  escape?: string | undefined;
  unescapeIf?: string | undefined;
  note?: { text: string } | { pointer: string };
  contextPointer?: string | undefined;
  textPointer?: string | undefined;
  /** Where the rule was written, which gives its prefixes and variables. */
  scope?: {
    element: Element;
    variables: Record<string, string>;
    file: string | undefined;
    line: number | undefined;
  };
}

/** The rules for one kind of document. A later rule overrides an earlier one. */
export type ItsRules = readonly Rule[];

export const SPACE_MODES: readonly string[] = ["default", "preserve", "trim", "paragraph"];

/** Reads an `.its` file. A faulty rule is left out with a warning, and unknown ones in silence. */
export function parseItsRules(input: string | Uint8Array, options: ReadOptions = {}): ItsRules {
  const { file, onWarning } = options;
  const { root, lines } = parseXml(input, file);
  if (root.localName !== "rules" || root.namespaceURI !== ITS_NAMESPACE) {
    const hint = `start the file with <its:rules xmlns:its="${ITS_NAMESPACE}" version="2.0">`;
    const message = "the root element is not ITS's <rules>";
    throw catalogError("its-rule", message, { file, line: lines.get(root), hint });
  }
  const variables = Object.fromEntries(
    root.children.filter(({ localName }) => localName === "param")
      .map((param) => [param.getAttribute("name") ?? "", param.textContent ?? ""]),
  );
  return root.children.flatMap((element) => {
    const line = lines.get(element);
    let isSound = true;
    const required = (name: string, allowed?: readonly string[]) => {
      const value = element.getAttribute(name);
      if (value !== null && (!allowed || allowed.includes(value))) return value;
      const fault = value === null ? `it lacks ${name}` : `${name} is ${quote(value)}`;
      const message = `<${element.nodeName}> is left out: ${fault}`;
      const hint = allowed ? `set ${name} to one of ${allowed.join(", ")}` : `add ${name}="..."`;
      onWarning?.({ severity: "warning", code: "its-rule", message, hint, file, line });
      isSound = false;
      return "";
    };
    const values = readValues(element, required);
    if (!values) return [];
    const selector = required("selector");
    return isSound ? { selector, ...values, scope: { element, variables, file, line } } : [];
  });
}

function readValues(
  element: Element,
  required: (name: string, allowed?: readonly string[]) => string,
): Omit<Rule, "selector"> | undefined {
  const optional = (name: string) => element.getAttribute(name) ?? undefined;
  switch (element.localName) {
    case "translateRule":
      return { translate: required("translate") };
    case "withinTextRule":
      return { withinText: required("withinText") };
    case "preserveSpaceRule": {
      const isExtended = element.namespaceURI === GETTEXT_NAMESPACE;
      return { space: required("space", isExtended ? SPACE_MODES : SPACE_MODES.slice(0, 2)) };
    }
    case "escapeRule":
      return { escape: optional("escape"), unescapeIf: optional("unescape-if") };
    case "contextRule":
      return { contextPointer: required("contextPointer"), textPointer: optional("textPointer") };
    case "locNoteRule": {
      const note = element.children.find(({ localName }) => localName === "locNote");
      if (note) return { note: { text: collectText(note, "default") } };
      const pointer = optional("locNotePointer");
      return pointer === undefined ? undefined : { note: { pointer } };
    }
  }
}
