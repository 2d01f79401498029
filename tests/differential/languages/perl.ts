import type { Random } from "../../../tools/support/random.ts";
import type { LanguageSample } from "./sample.ts";

const KEYWORDS = "__ N__ __n:1,2 g_ N_ P_:1,2 die warn croak carp print printf push:2 %ENV $self";

// deno-fmt-ignore
const TEXTS = [
  "word", "two words", "é", "\\n", "\\t", "\\\\", "\\x41b",
  "\\x{263a}", "\\101", "\\351", "\\$", "\\@", "\\Uup\\E", "\\LDOWN\\E", "\\uword", "\\Qa.b\\E", "# no", "\n",
  "\\N{EM DASH}", "(in)", " ",
];
const DIRECTIVES = ["%s", "%d of %2\\$s", "{name}", "100% sure"];
const QUOTES = ['""', "''", "q()", "qq()", "qq<>", "q ||", "qq\n!!", "``", "qx[]", "q{}"];
const FUNCTIONS = ["gettext", "dgettext", "pgettext", "__", "sprintf", "printf", "other"];
const PLURALS = ["ngettext", "dcnpgettext", "__n"];
const BLANKS = [" ", " ", " ", " ", " ", "\n", "\n\n", " # note \n", "\n# above\n"];

/** Valid Perl that keeps clear of what GNU misreads. */
function generate(random: Random): string {
  let count = 0, documents = "";
  // Forms whose directives do not fit would have the whole batch refused.
  const hasPlurals = random.chance(0.5), pair = hasPlurals ? "ngettext" : "pgettext";
  const texts = hasPlurals ? TEXTS : [...TEXTS, ...DIRECTIVES];
  const functions = hasPlurals ? [...FUNCTIONS, ...PLURALS] : FUNCTIONS;
  const blank = () => random.pick(BLANKS);
  const some = (most: number, make: () => string) =>
    Array.from({ length: 1 + random.below(most) }, make);
  const text = () => `m${count++} ` + some(3, () => random.pick(texts)).join("");
  const quoted = () => {
    const quote = random.pick(QUOTES);
    return quote.slice(0, -1) + text() + quote.slice(-1);
  };
  const list = (depth: number) =>
    some(4, () => expression(depth)).join(random.pick([",", ",", " =>"]) + blank());
  const expression = (depth: number): string => {
    const name = random.pick(functions), inner = depth - 1;
    const terms = [
      quoted,
      quoted,
      quoted,
      () => some(3, quoted).join(`${blank()}.${blank()}`),
      () => random.pick(["$value", "@list", "$hash{key}", "$list[0]", "12", "$o->method", "qw(a)"]),
      () => random.pick(["(/a'b/i)", "m{a#b}x", "s/a/'/g", "tr/a/'/d", "s{a} {'}", "qr/'/"]),
      () => `"text $value"`,
      () => `${random.pick(["$gettext", "$gettext->", "$$gettext", "$other"])}{${quoted()}}`,
      () => `$gettext{k${count++}}`,
      () => `"a $gettext{k${count++}} b\n$gettext->{'k${count++}'}"`,
    ];
    const nested = [
      () => `${name}${random.pick(["", " "])}(${list(inner)})`,
      () => `${name}(${blank()}${list(inner)})`,
      () => `${name}${blank()}${list(inner)}`,
      () => `(${list(inner)})`,
      () => `[${list(inner)}]`,
      () => `+{ k${count++} => ${list(inner)} }`,
      () => `(1 ? ${expression(inner)} : ${expression(inner)})`,
      () =>
        `${expression(inner)}${blank()}${random.pick([".", "+", "||", "eq"])} ${expression(inner)}`,
    ];
    return random.pick(depth > 0 && random.below(3) > 0 ? nested : terms)();
  };
  const hereDocument = () => {
    documents += `${text()}\nEND\n`;
    return "<<" + random.pick(["END", '"END"', "'END'"]);
  };
  const statements = [
    () => `${expression(3)};`,
    () => `gettext(${expression(2)});`,
    () => `${pair}(${list(1)});`,
    () => `sub f${count++} ($$) {${blank()}${expression(2)}${blank()}}`,
    () => `if (${expression(1)}) { print {$file} ${expression(2)}; }`,
    () => `${pair} ${hereDocument()}, ${hereDocument()}; __ "m${count++}";\n${documents}`,
    () => `\n=head1 NAME\n\ngettext "don't";\n\n=cut\n`,
  ];
  return some(12, () => {
    documents = "";
    return blank() + random.pick(statements)();
  }).join("") + "\n";
}

export const perl: LanguageSample = {
  language: "Perl",
  endings: /\.(?:pl|PL|pm|perl|cgi)$/,
  keywords: KEYWORDS.split(" ").map((keyword) => "-k" + keyword),
  packages: [],
  written: [],
  generate,
};
