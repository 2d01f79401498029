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

const CALLS = String.raw`
dngettext 'domain', ("one", "many", $n), $rest; ngettext(("a"), "b"); ngettext "c", ("d");
dgettext domain => "e"; gettext(f => 1); gettext($x . "g"); gettext("h" . $x . "i" . "j");
gettext(other "no"); gettext(other() . "no"); gettext(($x) ? "no" : "no"); gettext $x or "k";
&gettext("l"); $o->gettext("m"); Some::gettext "n"; $gettext("no"); print {$file} "o";
$gettext {p}; $gettext -> {q1}; $$gettext{'r' . 's'}; @gettext{"no"}; $gettext{$x}{"no"};
sprintf(gettext("t"), gettext("u")); sprintf((1, gettext "v")); printf STDERR gettext "w";
gettext(] "x"); pgettext("no"; "no"); sub gettext { "no" } $x // gettext "y"; 1 / gettext("z") / 1;
#  blanks stay ${" "}
gettext "A" . __ "B"; # for the next
gettext "C$x"; gettext "D" . "$x" . "E"; s/$gettext{F}/$gettext{'G'}/; m'$gettext{no}';
__END__
gettext "no";
`;

const LITERALS = String.raw`
__ "a\t\e\q\"\18\400\x4\xe9\x{1F600}\N{latin small letter a}\x{d800}"; __ "b\0c";
__ 'd\'\\\n'; __ q(e\(f(g)); __ q#h#; __ q # note
  <i<j>>; __ qq'k\n'; __ q,l,; __ "m" .. "n"; __ "\lOP \Uq\x72\E \Qs t";
__(<<A . "u"); __ <<"", <<'B C'; __ "on the last line";
v\$
 A
A
w

\\$x
B C
s{'} # between
  {"}x; y/'/"/; -s $file; __ "x";
=cut
__ "no";
=cut
__ "y";
`;

export const perl: LanguageSample = {
  language: "Perl",
  endings: /\.(?:pl|PL|pm|perl|cgi)$/,
  keywords: KEYWORDS.split(" ").map((keyword) => "-k" + keyword),
  packages: ["debconf", "libdpkg-perl", "liburi-perl"],
  // GNU garbles `\cu`, `<<~`, a `?` after a constant, and text after a subscript in a string.
  departures: /\b(?:Readline|GnuPG|Substvars|Checksums|_punycode)\.pm$/,
  written: [
    CALLS,
    LITERALS,
    'gettext "a";\r\n__ <<A; # note\r\nb\r\nA\r\n__ "c\r\nd',
    "(".repeat(1000),
  ],
  generate,
};
