// The DOM keeps nothing of a DOCTYPE's internal subset, which has to be written back.

export interface Doctype {
  /** The declaration as libxml2 writes it. */
  text: string;
  entities: Set<string>;
  /** Whether it refers to other files, which are never read but may declare more entities. */
  isIncomplete: boolean;
  /** For each declared element, whether it may hold only elements. */
  holdsOnlyElements: Map<string, boolean>;
}

// Not `\s`, which takes characters that XML allows in names.
const TOKEN =
  /(?:^\ufeff)?[ \t\n]*(<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|"[^"]*"?|'[^']*'?|<!?[A-Z]*|[^ \t\n<>"'()[\]|,?*+]+|[^ \t\n])/y;

/** What comes before the root element. */
export interface Prolog {
  /** Those of the DOCTYPE, if there is one, and their offsets. */
  tokens: string[];
  starts: number[];
  end: number;
}

export function scanProlog(source: string): Prolog {
  const tokens: string[] = [], starts: number[] = [];
  let end = 0, inSubset = false, inDoctype = false;
  for (;; end = TOKEN.lastIndex) {
    TOKEN.lastIndex = end;
    const token = TOKEN.exec(source)?.[1];
    if (token === undefined) break;
    if (token === "<!DOCTYPE") inDoctype = true;
    if (!inDoctype && !/^<(?:\?|!--)/.test(token)) break;
    if (inDoctype) {
      tokens.push(token);
      starts.push(TOKEN.lastIndex - token.length);
    }
    if (token === "[" || token === "]") inSubset = token === "[";
    if (token === ">" && !inSubset) inDoctype = false;
  }
  return { tokens, starts, end };
}

/** What a DOCTYPE declares about the attributes of one element. */
interface AttributeList {
  defaults: number;
  /** In characters. */
  length: number;
}

/** The attribute lists, by element. The tokens need not be well-formed. */
export function attributeLists(tokens: readonly string[]): Map<string, AttributeList> {
  const lists = new Map<string, AttributeList>();
  let list: AttributeList | undefined;
  tokens.forEach((token, at) => {
    if (tokens[at - 1] === "<!ATTLIST") {
      lists.set(token, list = lists.get(token) ?? { defaults: 0, length: 0 });
    } else if (token === ">") list = undefined;
    else if (list) {
      list.length += token.length;
      if (/^["']/.test(token)) list.defaults++;
    }
  });
  return lists;
}

/** Reads the tokens of a well-formed DOCTYPE. */
export function readDoctype(tokens: string[]): Doctype {
  const open = tokens.indexOf("[");
  const head = tokens.slice(0, open < 0 ? -1 : open);
  const doctype: Doctype = {
    text: head.map(requote).join(" "),
    entities: new Set(),
    isIncomplete: head.length > 2,
    holdsOnlyElements: new Map(),
  };
  let notations = "", subset = "";
  for (let at = open + 1; open >= 0 && at < tokens.length && tokens[at] !== "]"; at++) {
    const token = tokens[at];
    if (token.startsWith("%")) {
      doctype.isIncomplete = true;
      subset += token + "\n";
    } else if (!/^<![A-Z]/.test(token)) subset += token;
    else {
      const words = tokens.slice(at, at = tokens.indexOf(">", at));
      if (token === "<!NOTATION") notations += words.map(requote).join(" ") + " >\n";
      else subset += declare(words, doctype);
    }
  }
  doctype.text += notations + subset === "" ? ">" : ` [\n${notations}${subset}]>`;
  return doctype;
}

function requote(token: string): string {
  return token.startsWith("'") && !token.includes('"') ? `"${token.slice(1, -1)}"` : token;
}

function declare(words: string[], doctype: Doctype): string {
  const [keyword, name, ...rest] = words;
  if (keyword === "<!ATTLIST") {
    return splitAttributes(rest).map((attribute) => `<!ATTLIST ${name} ${attribute}>\n`).join("");
  }
  if (keyword === "<!ENTITY") doctype.entities.add(name);
  else doctype.holdsOnlyElements.set(name, rest[0] === "(" && rest[1] !== "#PCDATA");
  if (rest[0] !== "(") return words.map(requote).join(" ") + ">\n";
  return `<!ELEMENT ${name} ${writeParticle(readParticle(rest.reverse()))}>\n`;
}

/** Each definition ends in its default. */
function splitAttributes(words: string[]): string[] {
  const definitions: string[] = [];
  let definition = "";
  words.forEach((word, at) => {
    const isJoined = definition === "" || word === ")" || words[at - 1] === "(";
    definition += (isJoined ? "" : " ") + requote(word);
    if (!/^(?:["']|#IMPLIED$|#REQUIRED$)/.test(word)) return;
    definitions.push(definition);
    definition = "";
  });
  return definitions;
}

/** A part of a content model: a name, or `parts` joined by the separator in `text`. */
interface Particle {
  text: string;
  parts: Particle[];
  count: string;
}

/** Takes a particle off the end of `stack`, and simplifies it as libxml2 does. */
function readParticle(stack: string[]): Particle {
  let particle: Particle = { text: stack.pop() ?? "", parts: [], count: "" };
  if (particle.text === "(") {
    for (
      let next: string | undefined = "";
      next !== undefined && next !== ")";
      next = stack.pop()
    ) {
      particle.text = next;
      particle.parts.push(readParticle(stack));
    }
    if (particle.parts.length === 1) particle = particle.parts[0];
  }
  if (!/^[?*+]$/.test(stack.at(-1) ?? "")) return particle;
  const count = stack.pop()!;
  particle.count = particle.count === "" || particle.count === count ? count : "*";
  if (particle.text !== "|" || count === "?") return particle;
  for (const part of particle.parts) {
    if (part.count === "?" || part.count === "*") [part.count, particle.count] = ["", "*"];
  }
  return particle;
}

function writeParticle({ text, parts, count }: Particle, parent?: string): string {
  const inner = parts.map((part) => writeParticle(part, text)).join(` ${text} `) || text;
  const isBare = parts.length === 0 ? parent !== undefined : parent === text && count === "";
  return isBare ? inner + count : `(${inner})${count}`;
}
