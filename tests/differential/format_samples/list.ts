import type { Random } from "../../../tools/support/random.ts";
import type { FormatSample, FormatSamples } from "./sample.ts";

function several(random: Random, most: number, make: () => string[]): string[] {
  return Array.from({ length: random.below(most + 1) }, make).flat();
}

function lispSample(ownDirectives: string[], ownGroups: string[]): FormatSample {
  const common = "a a a S d d d x c c f $ P :P % ~ * :* :* 2:* @* 1@* 2* ^ ^ ^ ? @? v% v^ v* #*";
  const directives = [...common.split(" "), ",vd", "5,' d", ...ownDirectives];
  const groups = [
    ..."( [ [ :[ :[ @[ @[ #[ v[ 1[ ,[ ,v[ { { { { :{ @{ @{ :@{ v{".split(" "),
    ...ownGroups,
  ];

  function group(random: Random, depth: number): string[] {
    const opener = random.pick(groups);
    const closer = ")]}>"["([{<".indexOf(opener.slice(-1))];
    const free = (closer === "]" && opener !== "@[") || closer === ">";
    const separators = opener === ":[" ? 1 : free ? random.below(3) : 0;
    const tokens = ["~" + opener, ...sequence(random, depth + 1)];
    for (let left = separators; left > 0; left--) {
      tokens.push(left === 1 && random.chance(0.4) ? "~:;" : "~;", ...sequence(random, depth + 1));
    }
    return [...tokens, (random.chance(0.1) ? "~:" : "~") + closer];
  }

  function item(random: Random, depth: number): string[] {
    if (depth < 3 && random.chance(0.3 - 0.07 * depth)) return group(random, depth);
    if (random.chance(0.1)) return [random.pick([" ", "a b ", "é "])];
    const parameter = () => [random.pick(["", "v", "v", "1", "#", "'x", "-1"])];
    const parameters = random.chance(0.03) ? several(random, 4, parameter).join() : "";
    return ["~" + parameters + random.pick(directives)];
  }

  function sequence(random: Random, depth: number): string[] {
    return several(random, depth === 0 ? 5 : 4, () => item(random, depth));
  }

  return { tokens: (random) => sequence(random, 0), alphabet: "~:@,'v#012+-;[]{}()<>^*/!?adcik " };
}

function dItem(random: Random, depth: number): string[] {
  if (random.chance(0.2)) return [random.pick([" ", "a b c ", "é a ", "%%"])];
  const maybe = (chance: number, choices: string) =>
    random.chance(chance) ? random.pick(choices.split("|")) : "";
  const options = depth > 0 ? 0.03 : 0.12;
  const head = "%" + maybe(0.3, depth > 0 ? "1$|2$|1:2$" : "1$|1$|2$|3$|1:2$|2:3$|1:$|2:$|3:$") +
    maybe(0.3, "-|+| | |  |#|0|=") + maybe(options, "5|*|*1$|*2$") +
    maybe(options, ".|.2|.*|.*1$|.*3$") + maybe(options, ",|,3|,*|,?|,*?");
  if (depth > 2 || !random.chance(0.2)) return [head + random.pick("ssssdddxXbfgcr")];
  const body = [...dItem(random, depth + 1), ...several(random, 1, () => dItem(random, depth + 1))];
  return [head + "(", ...body, random.pick(["", "", "", "%|", "%|, ", "%|a %% b"]), "%)"];
}

export const listSamples: FormatSamples = {
  lisp: lispSample("W _ I T /a/ ! v! ,,,va".split(" "), ["<", "<", "v<"]),
  scheme: lispSample("Y _ I T / ! Q K @k vc".split(" "), []),
  d: {
    tokens: (random) => several(random, 4, () => dItem(random, 0)),
    alphabet: "%()|$:*.,?012- sdxfcr",
  },
};
