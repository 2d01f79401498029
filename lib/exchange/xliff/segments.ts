// Joins the segments of a unit, which each version marks in its own way.

import { nativeText, type Token, tokensOf, UnitFault } from "./content.ts";
import { withoutLayout } from "./layout.ts";
import { childNamed, childrenNamed, type Element } from "./tree.ts";

/** Each function may throw a `UnitFault`. */
export interface UnitContent {
  source(): Token[];
  /** The source again, as a tool cut it up. Its codes may have other ids. */
  segmentedSource(): Token[];
  /** Empty if nothing is translated. */
  target(): Token[];
  states: string[];
}

export function contentOf(unit: Element): UnitContent {
  return unit.name === "unit" ? version2(unit) : version1(unit);
}

function version1(unit: Element): UnitContent {
  const [source, segmented, target] = ["source", "seg-source", "target"]
    .map((name) => childNamed(unit, name));
  return {
    source: () => withoutLayout(tokensOf(source), source),
    segmentedSource: () => tokensOf(segmented),
    target() {
      const marks = segmentMarks(target), byId = new Map(marks.map((mark) => [idOf(mark), mark]));
      const wanted = segmentMarks(segmented).filter((mark) => !isBlank(tokensOf(mark)));
      const pairs = wanted.some((mark) => byId.has(idOf(mark)))
        ? wanted.map((mark) => byId.get(idOf(mark)))
        : marks;
      const done = pairs.map((mark) => !isBlank(tokensOf(mark)));
      // The spaces and codes between empty segments are no translation.
      if (marks.length > 0 && !isTranslated(done)) return [];
      if (marks.length > 0 && marks.length < wanted.length) {
        throw lacking(marks.length, wanted.length);
      }
      return withoutLayout(tokensOf(target), target);
    },
    states: [target?.attributes.get("state") ?? ""],
  };
}

function segmentMarks(parent: Element | undefined): Element[] {
  return childrenNamed(parent, "mrk", "g").flatMap((child) =>
    child.attributes.get("mtype") === "seg" ? child : segmentMarks(child)
  );
}

function idOf({ attributes }: Element): string | undefined {
  return attributes.get("mid");
}

function version2(unit: Element): UnitContent {
  const parts = childrenNamed(unit, "segment", "ignorable");
  let data: Map<string | undefined, string> | undefined;
  function read(part: Element, side: string): Token[] {
    data ??= new Map(
      childrenNamed(childNamed(unit, "originalData"), "data")
        .map((one) => [one.attributes.get("id"), nativeText(one)]),
    );
    const element = childNamed(part, side), tokens = tokensOf(element, data);
    // What parts two sentences is the whole content of an `ignorable`, and no indentation.
    return part.name === "ignorable" && isBlank(tokens) ? tokens : withoutLayout(tokens, element);
  }
  const segments = parts.filter(({ name }) => name === "segment");
  return {
    source: () => parts.flatMap((part) => read(part, "source")),
    segmentedSource: () => [],
    target() {
      const targets = new Map(parts.map((part) => [part, read(part, "target")]));
      const isFilled = (part: Element) =>
        parts.length === 1 ? targets.get(part)!.some(Boolean) : !isBlank(targets.get(part)!);
      const wanted = segments.filter((part) => isFilled(part) || !isBlank(read(part, "source")));
      if (!isTranslated(wanted.map(isFilled))) return [];
      return inTargetOrder(parts).flatMap((part) =>
        childNamed(part, "target") ? targets.get(part)! : read(part, "source")
      );
    },
    states: segments.flatMap(({ attributes }) => [
      attributes.get("state") ?? "",
      attributes.get("subState")?.replace(/^[^:]*:/, "") ?? [],
    ]).flat(),
  };
}

function inTargetOrder(parts: Element[]): Element[] {
  const ordered = new Array<Element>(parts.length);
  parts.forEach((part, index) => {
    const order = Number(childNamed(part, "target")?.attributes.get("order") ?? index + 1);
    if (!Number.isInteger(order) || order < 1 || order > parts.length || ordered[order - 1]) {
      throw new UnitFault("the order of its segments is not valid");
    }
    ordered[order - 1] = part;
  });
  return ordered;
}

function isTranslated(segmentsDone: boolean[]): boolean {
  const count = segmentsDone.filter(Boolean).length;
  if (count > 0 && count < segmentsDone.length) throw lacking(count, segmentsDone.length);
  return count > 0;
}

function lacking(done: number, all: number): UnitFault {
  return new UnitFault(
    `only ${done} of its ${all} segments ${done === 1 ? "is" : "are"} translated`,
  );
}

function isBlank(tokens: Token[]): boolean {
  return tokens.every((token) => typeof token === "string" && token.trim() === "");
}
