// The content of a source or a target, of either version, as a flat list of texts and codes.

import { quote } from "../../catalog/diagnostic.ts";
import type { Element } from "./tree.ts";

export interface Code {
  /** An element that holds text between two codes, as `g` does, gives an `open` and a `close`. */
  role: "whole" | "open" | "close";
  /** The name of its element. */
  name: string;
  id?: string | undefined;
  /** What ties the two ends of a pair in version 1.2. */
  rid?: string | undefined;
  /** For a `close`, the id of its `open`. */
  startId?: string | undefined;
  /** The id of the code that it repeats. */
  copyOf?: string | undefined;
  /** What it stands for in the message. */
  text?: string | undefined;
  /** A tool's plain text for it. */
  equivalent?: string | undefined;
}

export type Token = string | Code;

/** Why one unit cannot be trusted. The others are still read. */
export class UnitFault extends Error {}

/** A unit's `data` elements, by id. */
export type OriginalData = ReadonlyMap<string | undefined, string>;

const ROLES = new Map<string, Code["role"]>([
  ...["ph", "x", "it"].map((name) => [name, "whole"] as const),
  ...["bpt", "bx", "sc"].map((name) => [name, "open"] as const),
  ...["ept", "ex", "ec"].map((name) => [name, "close"] as const),
]);

/** Two texts never follow each other. */
export function tokensOf(content: Element | undefined, data: OriginalData = new Map()): Token[] {
  const tokens: Token[] = [];
  const addChildren = ({ children }: Element) => children.forEach(add);
  function add(node: Element | string): void {
    if (typeof node === "string") {
      if (typeof tokens.at(-1) === "string") tokens.push(tokens.pop() + node);
      else if (node !== "") tokens.push(node);
      return;
    }
    const { name, attributes } = node;
    const code = (role: Code["role"], end = ""): Code => ({
      role,
      name,
      id: attributes.get("id"),
      rid: attributes.get("rid"),
      startId: attributes.get("startRef"),
      copyOf: attributes.get("copyOf"),
      text: data.get(attributes.get("dataRef" + end) ?? "") || undefined,
      equivalent: attributes.get("equiv-text") ?? attributes.get("equiv" + end),
    });
    const role = ROLES.get(name);
    if (role) {
      const own = code(role);
      tokens.push({ ...own, text: own.text ?? (nativeText(node) || undefined) });
    } else if (name === "g" || name === "pc") {
      tokens.push(code("open", "Start"));
      addChildren(node);
      tokens.push({ ...code("close", "End"), startId: attributes.get("id") });
    } else if (name === "cp") tokens.push({ role: "whole", name, text: codePointOf(node) });
    else if (name === "mrk") {
      // Trados keeps the words that a reviewer struck out.
      if (attributes.get("mtype") !== "x-sdl-deleted") addChildren(node);
    } else if (name !== "sm" && name !== "em") throw strangeElement(node);
  }
  if (content) addChildren(content);
  return tokens;
}

/** The text inside a code, or of a `data`. A `sub` in it is a part that may be translated. */
export function nativeText({ children }: Element): string {
  return children.map((child) => {
    if (typeof child === "string") return child;
    if (child.name === "cp") return codePointOf(child);
    if (["sub", "mrk"].includes(child.name)) return nativeText(child);
    const text = ROLES.has(child.name) ? nativeText(child) : "";
    if (text === "") throw strangeElement(child);
    return text;
  }).join("");
}

function codePointOf({ attributes }: Element): string {
  const hex = attributes.get("hex") ?? "", code = /^[\da-f]+$/i.test(hex) ? parseInt(hex, 16) : NaN;
  if (code <= 0x10ffff) return String.fromCodePoint(code);
  throw new UnitFault(`its <cp> has ${quote(hex)}, which is no character`);
}

function strangeElement({ name }: Element): UnitFault {
  return new UnitFault(
    name.startsWith("&")
      ? `it has the entity ${name}, which is not expanded`
      : `it has the element <${name.replace(":", "")}>, which cannot be read as text`,
  );
}
