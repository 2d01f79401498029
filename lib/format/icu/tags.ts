import { quote } from "../../catalog/diagnostic.ts";
import type { IcuFault, IcuMessage, Word } from "./message.ts";

/** The name is that of a custom element in HTML. */
const TAG =
  /<(\/?)([a-zA-Z][-.\w\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u037f-\u1fff\u200c-\u200d\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}]*)\p{Pattern_White_Space}*(\/?)>/uy;
const LITERAL_HINT = "a literal < is '<'";

/** FormatJS's tags, which have no attributes, and end in the branch in which they start. */
export class TagReader {
  private readonly open: (Word & { depth: number })[] = [];

  constructor(private readonly text: string, private readonly message: IcuMessage) {}

  /** Reads what starts with the `<` at `offset`, inside `depth` branches. Gives where it ends. */
  read(offset: number, depth: number): number {
    if (!/[a-zA-Z/]/.test(this.text.charAt(offset + 1))) return offset + 1;
    TAG.lastIndex = offset;
    const [tag, isEnd, name, isEmpty] = TAG.exec(this.text) ?? [];
    if (!tag || isEnd && isEmpty) {
      const hint = `a tag has only a name, as in <b>; ${LITERAL_HINT}`;
      this.fail({ problem: "has a tag that FormatJS cannot read", hint, offset });
      return offset + 1;
    }
    if (isEnd) this.close({ name, offset }, depth);
    else if (!isEmpty) this.open.push({ name, offset, depth });
    this.message.spans.push({ kind: "tag", offset, end: offset + tag.length });
    return offset + tag.length;
  }

  /** At a `}`, or at the end of the message. */
  requireClosed(depth: number): void {
    const tag = this.open.at(-1);
    if (tag?.depth !== depth) return;
    this.fail({
      problem: `does not close ${quote(`<${tag.name}>`)} in the same part of the message`,
      hint: `put ${quote(`</${tag.name}>`)} before the next "}" or the end; ${LITERAL_HINT}`,
      offset: tag.offset,
    });
  }

  private close({ name, offset }: Word, depth: number): void {
    const tag = this.open.pop();
    if (tag?.name === name && tag.depth === depth) return;
    this.fail({
      problem: `has ${quote(`</${name}>`)}, which closes nothing in its part of the message`,
      hint: "start and end a tag in the same branch, and spell both alike",
      offset,
    });
  }

  private fail(fault: IcuFault): void {
    this.message.tagFault ??= fault;
  }
}
