import type { Random } from "../../../tools/support/random.ts";
import type { FormatSample, FormatSamples } from "./sample.ts";

/** What a language's directives are made of. Lists are separated by spaces. */
interface Parts {
  letters: string;
  flags?: string;
  sizes?: string;
  /** Ways to write a width or a precision as an argument; N stands for a number. */
  stars?: string;
  /** Ways to name the argument. */
  keys?: string;
  /** Whole tokens. */
  extras?: string;
}

const PLAIN = [" ", "a b", "-", "é", "%%", "1", " d"];

function printfSample(parts: Parts): FormatSample {
  const { letters, flags = "-+ #0", sizes = "", stars = "* *N$", keys = "N$", extras = "%%" } =
    parts;
  const tokens = (random: Random) => {
    const word = (list: string, number: number) =>
      random.pick(list.split(" ")).replaceAll("N", String(number));
    const maybe = (probability: number, text: string) => random.chance(probability) ? text : "";
    const amount = () => word(random.chance(0.4) ? stars : "0 5 12", 1 + random.below(3));
    const keyChance = random.pick([0, 0, 1, 1, 0.5]), ornament = random.pick([0, 0.15, 0.4]);
    // A few letters for each string, so that two uses of one argument sometimes agree.
    const favourites = Array.from({ length: 3 }, () => random.pick(letters));
    let count = 0;
    return Array.from({ length: 1 + random.below(4) }, () => {
      if (random.chance(0.2)) return random.pick(PLAIN);
      if (random.chance(0.15)) return word(extras, 1 + random.below(3));
      const key = word(keys, random.chance(0.75) ? ++count : 1 + random.below(3));
      return "%" + maybe(keyChance, key) + maybe(ornament, random.pick(flags)) +
        maybe(ornament / 2, random.pick(flags)) + maybe(ornament, amount()) +
        maybe(ornament, "." + amount()) + maybe(ornament * 1.5, word(sizes, 1)) +
        random.pick(favourites);
    });
  };
  return { tokens, alphabet: "%%%$$*. 012é" + letters + flags + sizes + keys + extras };
}

const C: Parts = {
  letters: "ddiuoxXbssccCSfFeEgGaApnm%",
  flags: "-+ #0'I",
  sizes: "hh h l l ll L q j z Z t w8 w16 w32 w64 wf8 wf64",
  extras: "%<PRId8> %<PRIu64> %N$<PRIxMAX> %-5<PRIiPTR> %<PRIoLEAST16> %I<PRIXFAST32> %ju %w16o",
};

export const printfSamples: FormatSamples = {
  "c": printfSample(C),
  "objc": printfSample({ ...C, letters: C.letters + "@@@@" }),
  "python": printfSample({
    letters: "ssrdiuoxXceEfgG%",
    sizes: "h l L",
    stars: "*",
    keys: "(aN) (aN) (aN) (a(N)) ()",
    extras: "%.0s %(aN).0s %(aN).00r %a %F",
  }),
  "java-printf": printfSample({
    letters: "sSbBhHcCddoxXeEfgGaAn%",
    flags: "---#+ 0,(",
    stars: "7",
    keys: "N$ N$ <",
    extras: "%tY %N$Tm %<te %-5tH %tq",
  }),
  "javascript": printfSample({ letters: "ssdbxXocfjj%", flags: "-+ 0I", stars: "7" }),
  "elisp": printfSample({ letters: "ssSdioxXceEfgG%", stars: "*" }),
  "librep": printfSample({ letters: "ssSdoxXc%", flags: "-+ ^0", stars: "7" }),
  "go": printfSample({
    letters: "vvTtbcdoOqxXUeEfFgGss%",
    stars: "* [N]*",
    keys: "[N]",
    sizes: "[1] [2]",
    extras: "%[1]v %[1]x %[1]q %[1]b %[1]d %w %p %1000001d",
  }),
  "ruby": printfSample({
    letters: "sspcdiuoxXbBeEfgGaA%",
    keys: "N$ <aN> <aN>",
    sizes: "1$ <a1>  ",
    extras: "%{aN} %{aN} %-5{aN} %{a-b} %\nxy",
  }),
  "sh-printf": printfSample({
    letters: "sscdiuoxXeEfFgGaA",
    stars: "7",
    extras: "\\\\ \\n \\045 \\a \\t \\1 \\v\\f\\b\\r %b \\e",
  }),
  "awk": printfSample({ letters: "sscdiuoxXeEfgG%" }),
  "lua": printfSample({ letters: "ssqcdiuoxXeEfgGaA", flags: "000-", stars: "7", keys: "" }),
  "object-pascal": printfSample({
    letters: "sSdDuUxXeEfFgGnNmMpP",
    flags: "-",
    stars: "*",
    keys: "N: N: 0: : *:",
  }),
  "modula2": printfSample({
    letters: "scdux",
    flags: "-0",
    stars: "7",
    keys: "",
    extras: "\\ \\n",
  }),
  "ocaml": printfSample({
    letters: "ddiuxXosScCfFeEgGhHBat!%@,",
    sizes: "l L n  ",
    extras: "%{%d%} %(%s%) %N${%d%} %N$(%d%s%) %{%} %(%{%d%}%) %( %) %{ %}",
  }),
  "tcl": printfSample({ letters: "sscdiuoxXeEfgG", sizes: "h l", stars: "*" }),
  "perl": printfSample({
    letters: "sscdDiuUoOxXbeEfFgGpn_%",
    sizes: "h l ll L q V I I32 I64",
    stars: "* *N$ v *v *N$v v2 v*",
  }),
  "php": printfSample({
    letters: "sscduoxXbeEfFgGhH",
    flags: "--00 '",
    sizes: "l",
    stars: "7",
    extras: "%'x5d %N$'-s %'%-d",
  }),
  "gcc-internal": printfSample({
    letters: "sssscddiuoxfpev@ZACDEFHILOPQSTVX",
    flags: "q+#l",
    sizes: "l ll w z t",
    stars: "  *",
    extras: "%m %' %<a%> %< %> %r%R %N$r%R %{%} %N${%} %.*s %2$.*1$s %.5s %q.*s %R %}",
  }),
  "gfc-internal": {
    tokens: (random) =>
      Array.from(
        { length: 1 + random.below(4) },
        () =>
          "%" + random.pick(["", "", "", "1$", "2$", "3$"]) +
          random.pick(["C", "C", "L", "c", "s", "d", "i", "u", "ld", "lu", "%"]),
      ),
    alphabet: "%$012lCLds -",
  },
  "boost": printfSample({
    letters: "sScCdiuoxXeEfgGpntT",
    flags: "-+ #0'=_hl",
    sizes: "h l L ll",
    extras: "%N% %N% %|N$| %|-5| %|N$+5d| %|| %|5T-| %|10t| %|*s|",
  }),
};
