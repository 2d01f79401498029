import { type Flag, type Grammar, isLong, type Offer } from "./grammar.ts";

export function fishScript({ flags, commands, ownNames }: Grammar): string {
  const rule = (word: string, rest: string) =>
    `complete -c msgkit -n ${quoted(`__msgkit_runs ${word}`.trim())} ${rest}\n`;
  const rules = [
    ...commands.map(({ word, summary }) => rule("", `-f -a ${word} -d ${quoted(summary)}`)),
    ...flags.map((flag) => rule("", flagRule(flag))),
    ...commands.flatMap(({ word, flags, operands }) =>
      [...operands === "files" ? [] : [offerRule(operands)], ...flags.map(flagRule)]
        .map((rest) => rule(word, rest))
    ),
  ];
  return `# Completion of msgkit's commands, made by: msgkit completions fish

# Whether this word follows msgkit. Without an argument, whether none does yet.
function __msgkit_runs
    set -l words (commandline -opc)
    test "$words[2]" = "$argv[1]"
end

complete -c msgkit -e
${rules.join("")}
for name in ${ownNames.join(" ")}
    complete -c $name -w "msgkit $name"
end
`;
}

const quoted = (text: string): string => `'${text.replace(/[\\']/g, "\\$&")}'`;

function flagRule(flag: Flag): string {
  const { spelling, help, value } = flag;
  return [
    isLong(flag) ? `-l ${spelling.slice(2)}` : `-s ${spelling.slice(1)}`,
    ...value && !value.isOptional ? ["-r"] : [],
    ...value ? [offerRule(value.offer)] : [],
    `-d ${quoted(help)}`,
  ].join(" ");
}

function offerRule(offer: Offer): string {
  if (offer === "files") return "-F";
  if (offer === "folders") return "-f -a '(__fish_complete_directories)'";
  return offer.length === 0 ? "-f" : `-f -a ${quoted(offer.join(" "))}`;
}
