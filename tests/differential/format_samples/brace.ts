import type { Random } from "../../../tools/support/random.ts";
import type { FormatSample, FormatSamples } from "./sample.ts";

type Part = (random: Random) => string;

/** One of the choices, which are separated by "¦". */
function oneOf(choices: string): Part {
  const list = choices.split("¦");
  return (random) => random.pick(list);
}

function maybe(probability: number, ...parts: Part[]): Part {
  return (random) => random.chance(probability) ? all(...parts)(random) : "";
}

function all(...parts: Part[]): Part {
  return (random) => parts.map((part) => part(random)).join("");
}

/** A few placeholders among text. `numbered` holds for a whole string, so that most are valid. */
function sample(
  alphabet: string,
  text: string,
  placeholder: (random: Random, numbered: boolean) => string,
): FormatSample {
  const filler = oneOf(" ¦ a b ¦-¦é ¦" + text);
  return {
    alphabet,
    tokens(random) {
      const numbered = random.chance(0.5);
      return Array.from(
        { length: 1 + random.below(5) },
        () => random.chance(0.3) ? filler(random) : placeholder(random, numbered),
      );
    },
  };
}

const index = oneOf("0¦0¦1¦1¦2¦3");
const flags = all(
  maybe(0.3, oneOf("<¦>¦^¦ <¦*^¦->¦0>")),
  maybe(0.15, oneOf("+¦-")),
  maybe(0.1, oneOf("#")),
  maybe(0.1, oneOf("0")),
  maybe(0.3, oneOf("5¦12")),
);

const pythonField = all(oneOf("a¦b¦name¦_x1"), maybe(0.2, oneOf(".b¦[0]¦[k]¦.b[1].c")));
const pythonSpecification = all(flags, maybe(0.2, oneOf(".2")), maybe(0.5, oneOf("d¦f¦x¦%¦n¦G")));

function python(random: Random, numbered: boolean): string {
  const field = random.chance(0.5) ? pythonField(random) : numbered ? index(random) : "";
  const specification = random.chance(0.2) ? oneOf("{w}¦{0}¦{a.b}¦{{") : pythonSpecification;
  return `{${field}${maybe(0.4, oneOf(":"), specification)(random)}}`;
}

function cpp(random: Random, numbered: boolean): string {
  const id = () => numbered ? index(random) : "";
  const specification = all(
    oneOf(":"),
    flags,
    maybe(0.1, () => `{${id()}}`),
    maybe(0.15, () => random.pick([".2", `.{${id()}}`])),
    maybe(0.15, oneOf("L")),
    maybe(0.6, oneOf("d¦x¦b¦c¦c¦s¦s¦f¦G¦a¦p")),
  );
  return `{${id()}${maybe(0.6, specification)(random)}}`;
}

function rust(random: Random, numbered: boolean): string {
  const key = random.chance(0.3) ? oneOf("a¦b¦_c¦é")(random) : numbered ? index(random) : "";
  const specification = all(oneOf(":"), flags, maybe(0.2, oneOf(".2")), maybe(0.3, oneOf("?")));
  return `{${key}${all(maybe(0.4, specification), maybe(0.1, oneOf(" ¦\t")))(random)}}`;
}

const javaStyle = oneOf(
  ",number¦,date¦,time¦,number,integer¦,number,percent¦,number,#,##0.00¦,number,0.0E0;(0)¦" +
    ",number,'#'0 a¦,number,\\u00a4#;-#¦,date,short¦,time,h 'o''clock' a¦,choice",
);

function java(random: Random): string {
  if (random.chance(0.5)) return `{${index(random)}}`;
  if (random.chance(0.6)) return `{${index(random)}${javaStyle(random)}}`;
  const choice = all(
    oneOf("0#¦1#¦1<¦2\\u2264¦-1.5#"),
    maybe(0.7, oneOf("a b¦'|'¦''¦'{1}'¦''{2}''")),
    maybe(0.4, java),
  );
  return `{${index(random)},choice,${all(choice, maybe(0.7, oneOf("|"), choice))(random)}}`;
}

const csharp = all(
  oneOf("{"),
  index,
  maybe(0.3, oneOf(",5¦,-10")),
  maybe(0.3, oneOf(":N2¦:a b¦:¦:{x")),
  oneOf("}"),
);

const kde = oneOf("%1¦%1¦%1¦%2¦%2¦%3");
const markup = oneOf(
  `<b>%1</b>¦<nl/>¦<link url="%2">a</link>¦<a b='&lt;' c = "&#60;" />¦<i><b>a</b></i >¦&amp;¦` +
    "&nbsp;¦&#65;¦&#x1F;¦<!-- a -->¦<![CDATA[<]]>¦<?a b?>¦<k:é>a</k:é>",
);
const smalltalk = sample("%0129a ", "%%", oneOf("%1¦%2¦%3¦%9"));

export const braceSamples: FormatSamples = {
  "python-brace": sample("{}{}:!.[]01a_<=+ #,sré", "{{¦}}", python),
  "c++": sample("{}{}:.01<^+ #Ldcsfp?é", "{{¦}}", cpp),
  "rust": sample("{}{}:.01a_<=+ #?x$*é", "{{¦}}", rust),
  "java": sample("{}'',|#<;.01E\\a ", "''¦'{'¦'{0}'", java),
  "csharp": sample("{}{},:-019a ", "{{¦}}", csharp),
  "sh": sample("${}a_1:- é", "}", oneOf("$a¦${a}¦$b¦${b_1}¦$_c")),
  "perl-brace": sample("{}a_1- é", "{¦}", oneOf("{a}¦{b}¦{_c1}¦{0}")),
  "smalltalk": smalltalk,
  "ycp": smalltalk,
  "qt": sample("%L0129n ", "%", oneOf("%1¦%1¦%2¦%3¦%0¦%L1¦%02¦%12")),
  "qt-plural": sample("%Ln1 ", "%", oneOf("%n¦%Ln¦%1")),
  "kde": sample("%01249 ", "%", kde),
  "kde-kuit": sample(
    `%12<>/&#;x="'!-?]: a`,
    "&¦>",
    (random) => random.pick([kde, markup])(random),
  ),
};
