/** Which arguments of a call make a message. They count from 1, and 0 means none. */
export interface CallShape {
  context: number;
  singular: number;
  plural: number;
  /** The argument that names the message's domain. GNU has no such thing. */
  domain: number;
  /** How many arguments the call must have. */
  total: number;
  /** Whether the argument is written `"context|text"`, as in GLib. */
  singularHasContext: boolean;
  pluralHasContext: boolean;
  /** Extracted comments for each such message. */
  comments: string[];
  /** Whether it is a project's own, to which the built-in shapes of its name give way. */
  isOwn?: boolean;
  /** For a name that other libraries use too: whether a call with this msgid counts. */
  accepts?: (text: string) => boolean;
}

export type Keywords = ReadonlyMap<string, readonly CallShape[]>;

function emptyShape(): CallShape {
  return {
    context: 0,
    singular: 0,
    plural: 0,
    domain: 0,
    total: 0,
    singularHasContext: false,
    pluralHasContext: false,
    comments: [],
  };
}

/** Adds one item to a shape that is being read from its end. False if it does not fit. */
function addItem(shape: CallShape, item: string): boolean {
  if (item.startsWith('"')) return shape.comments.unshift(item.slice(1, -1)) > 0;
  const number = parseInt(item, 10), suffix = item.at(-1);
  if (suffix === "c" || suffix === "d" || suffix === "t") {
    const field = ({ c: "context", d: "domain", t: "total" } as const)[suffix];
    if (shape[field] !== 0) return false;
    shape[field] = number;
    return true;
  }
  if (shape.plural !== 0) return false;
  shape.plural = shape.singular;
  shape.pluralHasContext = shape.singularHasContext;
  shape.singular = number;
  shape.singularHasContext = suffix === "g";
  return true;
}

/** Where the item that ends at `end` starts, or -1. */
function itemStart(spec: string, end: number): number {
  if (spec[end - 1] === '"') return end < 2 ? -1 : spec.lastIndexOf('"', end - 2);
  const digitsEnd = "cdgt".includes(spec[end - 1]) ? end - 1 : end;
  let start = digitsEnd;
  while (spec[start - 1] >= "0" && spec[start - 1] <= "9") start--;
  return start < digitsEnd ? start : -1;
}

/** Reads `name:1c,2,3,4d,4t,"comment"`. Text that is no such list is all taken for the name. */
export function parseKeyword(spec: string): [name: string, shape: CallShape] {
  const shape = emptyShape();
  for (let end = spec.length; end > 0;) {
    const start = itemStart(spec, end), separator = spec[start - 1];
    if (separator !== "," && separator !== ":" || !addItem(shape, spec.slice(start, end))) break;
    end = start - 1;
    if (separator === ",") continue;
    const hasTwoContexts = shape.context !== 0 &&
      (shape.singularHasContext || shape.pluralHasContext);
    if (shape.singular === 0 && shape.plural === 0 || hasTwoContexts) break;
    return [spec.slice(0, end), shape];
  }
  return [spec, { ...emptyShape(), singular: 1 }];
}

/** A name may have several shapes. Of two that differ only in comments, the later one counts. */
export function keywordTable(specs: readonly string[], own: readonly string[] = []): Keywords {
  const table = new Map<string, CallShape[]>();
  const identity = (shape: CallShape) =>
    JSON.stringify({ ...shape, comments: undefined, isOwn: undefined });
  for (const spec of specs) {
    const [name, shape] = parseKeyword(spec);
    const shapes = table.get(name) ?? [];
    const same = shapes.findIndex((other) => identity(other) === identity(shape));
    shapes[same < 0 ? shapes.length : same] = { ...shape, isOwn: own.includes(spec) };
    table.set(name, shapes);
  }
  return table;
}
