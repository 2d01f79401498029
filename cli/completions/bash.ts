import { type Flag, type Grammar, isLong, type Offer } from "./grammar.ts";

/** The script keeps to what bash 3.2 of macOS has, and needs no bash-completion package. */
export function bashScript({ flags, commands, ownNames }: Grammar): string {
  const cases = [
    commandCase("msgkit", flags, commands.map(({ word }) => word)),
    ...commands.map(({ word, flags, operands }) => commandCase(word, flags, operands)),
  ];
  return `# Completion of msgkit's commands, made by: msgkit completions bash

_msgkit() {
  local name=\${1##*/} word=$2 flags= offer= is_value= IFS=$' \\t\\n'
  name=\${name%.exe}
  [[ $name == msgkit && $COMP_CWORD -gt 1 ]] && name=\${COMP_WORDS[1]}

  # COMP_WORDS splits --name=value differently from one version of bash to the next.
  local before=\${COMP_LINE:0:COMP_POINT} words
  before=\${before%"$word"}
  read -ra words <<<"\${before%[\\"\\']}"
  local previous=\${words[\${#words[@]} - 1]}

  case $name in
${cases.join("")}  esac
  if [[ $previous == *[\\<\\>] ]]; then
    offer=:files
  elif [[ $word == -* && ! $is_value && $before != *' -- '* ]]; then
    offer=$flags
  fi

  # Readline finds and quotes the names of files. Without compopt it offers them for any word.
  COMPREPLY=()
  case $offer in
    :files) ;;
    :folders) compopt +o default -o dirnames 2>/dev/null ;;
    *)
      compopt +o default 2>/dev/null
      COMPREPLY=($(compgen -W "$offer" -- "$word"))
      ;;
  esac
  return 0
}

complete -o default -F _msgkit msgkit ${ownNames.join(" ")}
`;
}

function commandCase(word: string, flags: Flag[], operands: Offer): string {
  return `    ${word})
      flags='${flags.map(({ spelling }) => spelling).join(" ")}'
      case $previous in
${flags.map(valueCase).join("")}        *) offer=${offerWord(operands)} ;;
      esac
      ;;
`;
}

function valueCase(flag: Flag): string {
  const { spelling, value } = flag;
  if (!value) return "";
  const patterns = [...value.isOptional ? [] : [spelling], ...isLong(flag) ? [spelling + "="] : []];
  if (patterns.length === 0) return "";
  return `        ${patterns.join(" | ")}) is_value=1 offer=${offerWord(value.offer)} ;;\n`;
}

function offerWord(offer: Offer): string {
  return typeof offer === "string" ? ":" + offer : `'${offer.join(" ")}'`;
}
