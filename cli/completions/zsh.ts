import { type CommandGrammar, type Flag, type Grammar, isLong, type Offer } from "./grammar.ts";

/** The script works both when it is sourced, and as the file `_msgkit` in a folder of `fpath`. */
export function zshScript({ flags, commands, ownNames }: Grammar): string {
  const names = ["msgkit", ...ownNames].join(" ");
  return `#compdef ${names}
# Completion of msgkit's commands, made by: msgkit completions zsh

_msgkit() {
  local name=$service
  if [[ $name == msgkit ]] && ((CURRENT > 2)); then
    shift words
    ((CURRENT--))
    name=$words[1]
  fi
  case $name in
    msgkit)
      local -a subcommands=(
${commands.map(({ word, summary }) => `        ${quoted(`${word}:${summary}`)}\n`).join("")}      )
      ${argumentsCall(flags, ":command:{_describe command subcommands}")}
      ;;
${commands.map(commandCase).join("")}  esac
}

if [[ $funcstack[1] == _msgkit ]]; then
  _msgkit "$@"
else
  compdef _msgkit ${names}
fi
`;
}

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

function commandCase({ word, flags, operands }: CommandGrammar): string {
  return `    ${word})\n      ${argumentsCall(flags, "*:operand:" + action(operands))}\n      ;;\n`;
}

function argumentsCall(flags: Flag[], operands: string): string {
  return ["_arguments -s -S", ...[...flags.map(flagSpec), operands].map(quoted)]
    .join(" \\\n        ");
}

/** The star lets an option be repeated, which the commands allow for all of them. */
function flagSpec(flag: Flag): string {
  const { spelling, help, value } = flag;
  const name = "*" + spelling.replaceAll("+", "\\+");
  const description = `[${help.replace(/[\\[\]]/g, "\\$&")}]`;
  if (!value) return name + description;
  const valueSpec = `:${value.name.replaceAll(":", "\\:")}:${action(value.offer)}`;
  return value.isOptional
    ? `${name}${isLong(flag) ? "=-" : "-"}${description}:${valueSpec}`
    : `${name}${isLong(flag) ? "=" : "+"}${description}${valueSpec}`;
}

function action(offer: Offer): string {
  if (offer === "files") return "_files";
  if (offer === "folders") return "_files -/";
  // Free text gets an empty list. With a blank action, zsh would offer no options in its place.
  return `(${offer.map((word) => word.replace(/[^\w-]/g, "\\$&")).join(" ")})`;
}
