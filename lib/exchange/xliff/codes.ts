// Gives the inline codes of one unit their text back.

import { CHARACTER_NAME, namedCharacter } from "./characters.ts";
import { type Code, type Token, UnitFault } from "./content.ts";

/** A text may be this many times as long as its unit. Repeating one long code could fill the memory. */
export const GROWTH_LIMIT = 4;

export class SourceCodes {
  private readonly byKey = new Map<string, Code>();
  private readonly characterNames = new Set<string>();
  private readonly longest: number;

  constructor(source: Token[], unitSize: number) {
    this.longest = GROWTH_LIMIT * unitSize;
    const codes = source.filter((token) => typeof token !== "string");
    for (const code of codes) {
      const { role, id, rid, startId, text = "" } = code;
      this.note(role, id, code);
      this.note(role + " rid", rid, code);
      if (role === "close") {
        this.note("end of", startId ?? this.at("open rid", rid)?.id ?? id, code);
      }
      if (namedCharacter(text)) this.characterNames.add(text);
    }
    for (const text of source.filter((token) => typeof token === "string")) {
      for (const name of text.match(CHARACTER_NAME) ?? []) this.characterNames.delete(name);
    }
  }

  /** Throws a `UnitFault` for a code whose text is nowhere. */
  resolve(tokens: Token[]): string {
    const opened = new Set<string | undefined>();
    let result = "";
    for (const token of tokens) {
      if (typeof token === "string") result += this.withCharacters(token);
      else {
        if (token.role === "open") opened.add(token.id);
        const text = this.textOf(token, opened);
        result += namedCharacter(text) ?? text;
      }
      if (result.length > this.longest) {
        throw new UnitFault(`its codes make it over ${GROWTH_LIMIT} times as long as its unit`);
      }
    }
    return result;
  }

  /** Tools that know no codes show their text, and the translator copies it. */
  private withCharacters(text: string): string {
    return text.replace(
      CHARACTER_NAME,
      (name) => this.characterNames.has(name) ? namedCharacter(name)! : name,
    );
  }

  private textOf(code: Code, opened: Set<string | undefined>): string {
    const original = code.text === undefined ? this.originalOf(code, opened) : undefined;
    // A blank equivalent only tells a word counter that the code parts two words.
    const text = code.text ?? original?.text ??
      [code.equivalent, original?.equivalent].find((text) => text?.trim());
    if (text !== undefined) return text;
    const id = code.id ?? code.startId, tag = `<${code.name}${id ? ` id="${id}"` : ""}>`;
    throw new UnitFault(`its code ${tag} has no text, and the source does not give it`);
  }

  private originalOf(code: Code, opened: Set<string | undefined>): Code | undefined {
    const { role, rid, copyOf, startId } = code, id = copyOf ?? code.id;
    if (role === "close" && startId !== undefined) return this.at("end of", copyOf ?? startId);
    const alike = this.at(role, id) ?? this.at(role + " rid", rid);
    // A tool may see a pair in two of our `ph`. Then each end has its own id.
    if (role === "close") {
      return alike ?? (opened.has(id) ? this.at("end of", id) : this.at("whole", id));
    }
    return alike ?? this.at("whole", id);
  }

  private at(kind: string, id: string | undefined): Code | undefined {
    return id === undefined ? undefined : this.byKey.get(`${kind}:${id}`);
  }

  private note(kind: string, id: string | undefined, code: Code): void {
    if (id !== undefined && !this.at(kind, id)?.text) this.byKey.set(`${kind}:${id}`, code);
  }
}
