// Finds places in JSON text, for errors and references.

/** The names and indexes that lead to a value. */
export type JsonKey = (string | number)[];

export function placeAt(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: [...lines.at(-1)!].length + 1 };
}

const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[^\s"{}[\],:]+|\S/g;

/** Gives each token with the key that it stands under. */
export function* tokensOf(text: string): Generator<{ token: string; index: number; key: JsonKey }> {
  const key: JsonKey = [];
  let previous = "";
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const last = key.at(-1);
    if (token === "}" || token === "]") key.pop();
    else if (typeof last === "number") key[key.length - 1] = last + +(token === ",");
    else if (previous === "{" || previous === ",") key[key.length - 1] = token.slice(1, -1);
    yield { token, index, key };
    if (token === "{" || token === "[") key.push(token === "[" ? 0 : "");
    previous = token;
  }
}

/** Where a key stands, or else the nearest thing around it. */
export function keyOffset(text: string, wanted: JsonKey): number {
  let best = { depth: 0, index: 0 };
  for (const { token, index, key } of tokensOf(text)) {
    const isOnWay = token !== "," && key.every((step, depth) => step === wanted[depth]);
    if (isOnWay && key.length > best.depth) best = { depth: key.length, index };
  }
  return best.index;
}

const VALUE = /^(?:[{[]|"(?:[^\\]|\\["\\/bfnrtu])*"|true|false|null|-?\d[\d.eE+-]*)$/;

/** Where the text stops being JSON, which JSON.parse does not always say. */
export function validLength(text: string): number {
  let expected = VALUE, previous = "";
  const closers: string[] = [];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const closes = token === closers.at(-1) && (expected.test(",") || "{[".includes(previous));
    if (!closes && !expected.test(token)) return index;
    if (closes) closers.pop();
    else if (token === "{" || token === "[") closers.push(token === "{" ? "}" : "]");
    const isInObject = closers.at(-1) === "}", startsItem = "{[,".includes(token);
    if (startsItem && isInObject) expected = /^".*"$/;
    else if (startsItem || token === ":") expected = VALUE;
    else if (!closes && isInObject && "{,".includes(previous)) expected = /^:$/;
    else expected = closers.length > 0 ? /^,$/ : /^$/;
    previous = token;
  }
  return text.length;
}
