// Seeded JavaScript, TypeScript and TSX, with comments and line breaks between any two tokens.
// They avoid what gettext misreads, which tests/extract/javascript_test.ts covers.

import type { Case } from "./compare.ts";
import { type Random, seededRandom } from "../../tools/support/random.ts";

const FILES = { JavaScript: "app.js", TypeScript: "app.ts", TSX: "app.tsx" };
type Dialect = keyof typeof FILES;

const CALLEES =
  "_ _ _ gettext ngettext pgettext dgettext dngettext dpgettext format pass log $_ tr";
const PIECES = String.raw`file| |%s|%d|%|\n|\t|\\|\x41|\u0042|//|/*|(|,|}`.split("|")
  .concat("\\\n");
const GAPS = [
  "\n",
  "\n",
  "\n\n",
  " // note\n",
  "\n// TRANSLATORS: a line\n",
  " /* inline */ ",
  "\n/* TRANSLATORS: one\n   two */\n",
  " /**\n * TRANSLATORS: starred\n */ ",
  " /* xgettext: no-javascript-format */ ",
];
const OPTIONS = [
  [],
  ["-c"],
  ["-c"],
  ["-c", "-a"],
  ["--add-comments=TRANSLATORS:"],
  ["-c", "-ktr:1,1t", "-ktr:1c,2,2t", '-klog:2,"logged"'],
];
const FLAGS = ["--flag=format:1:javascript-format", "--flag=pass:1:pass-javascript-format"];

class SourceWriter {
  private readonly random: Random;
  private readonly dialect: Dialect;
  private serial = 0;
  private embeddings = 0;

  constructor(random: Random, dialect: Dialect) {
    this.random = random;
    this.dialect = dialect;
  }

  statement(): string {
    const forms = [
      "@ _ ; ",
      "@ _ ; ",
      "var _ x _ = _ @ _ ; ",
      "if _ ( _ @ _ ) _ { _ x = @ ; _ } ",
      "function f ( _ a _ = _ @ ) { _ return ( _ @ _ ) ; _ } ",
      "x = class _ { _ m ( ) { _ x = @ _ } _ y = _ @ ; _ } ; ",
    ];
    if (this.dialect !== "JavaScript") {
      forms.push("var x _ : _ Map<'k',T> _ = _ @ ; ", "x = ( @ ) as _ T ; ");
    }
    return this.fill(this.random.pick(forms), 3);
  }

  /** In a form, `@` is an expression and `_` a place for comments. */
  private fill(form: string, depth: number): string {
    return form.split(" ").map((part) => {
      if (part === "@") return this.expression(depth);
      if (part !== "_") return part;
      return this.random.chance(0.2) ? this.random.pick(GAPS) : "";
    }).join(" ");
  }

  private text(): string {
    const pieces = Array.from({ length: this.random.below(3) }, () => this.random.pick(PIECES));
    return `m${this.serial++ % 150}${pieces.join("")}`;
  }

  private string(): string {
    const quote = this.random.pick('""\'`');
    return quote + this.text() + (quote === "`" && this.random.chance(0.3) ? "\nz" : "") + quote;
  }

  private expression(depth: number): string {
    const { random } = this;
    if (depth === 0 || random.chance(0.3)) return random.chance(0.85) ? this.string() : "x";
    if (random.chance(0.55)) {
      const callee = random.pick(["", "", "", "", "a.", "new "]) + random.pick(CALLEES.split(" "));
      const list = Array(1 + random.below(3)).fill("@").join(" _ , _ ");
      return callee + this.fill(`_ ( _ ${list} _ )`, depth - 1);
    }
    const forms = [
      "@ _ + _ @",
      "@ _ + _ @",
      "( _ @ _ )",
      "[ _ @ _ , _ @ _ ]",
      "( { _ k _ : _ @ _ } )",
      "x ? _ @ _ : _ @",
      "@ _ || _ @",
      "( ( ) => _ @ )",
      "x _ [ @ ]",
      "x _ / _ @",
      `( /["'(/]\\//g . test ( @ ) )`,
      "`a${ _ @ _ }b`",
      "`a\n${ @ }\n${ _ @ }\n`",
      "( tag`c${ _ @ _ }d` )",
      "( tag`e` )",
    ];
    // In JavaScript, gettext loses its way after JSX inside a template or other JSX.
    if (this.dialect === "TSX" || this.dialect === "JavaScript" && this.embeddings === 0) {
      forms.push('( <a _ b="c" _ d={ _ @ } /> )', "( <a> \n { _ @ _ } text \n <b>{ @ }</b></a> )");
    }
    const form = random.pick(forms), embeds = /`|<a/.test(form) ? 1 : 0;
    this.embeddings += embeds;
    const text = this.fill(form, depth - 1);
    this.embeddings -= embeds;
    return text;
  }
}

export function* javascriptCases(count: number, firstSeed = 1): Generator<Case> {
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const random = seededRandom(seed);
    const dialect = random.pick(Object.keys(FILES) as Dialect[]), file = FILES[dialect];
    const writer = new SourceWriter(random, dialect);
    const statements = Array.from({ length: 25 }, () => writer.statement());
    const options = [...random.pick(OPTIONS), ...FLAGS, "--tag=tag:javascript-gnome-format"];
    yield {
      label: `seed ${seed}`,
      argv: ["xgettext", "--omit-header", "-o", "-", ...options, file],
      files: { [file]: statements.map((text) => text + random.pick(GAPS)).join("") },
    };
  }
}
