/** A simple command, without its quotes and redirections. */
export interface ShellCommand {
  /** A substitution such as `$(find .)` stays as it is written, within one word. */
  words: string[];
  /** Whether it reads the output of the command before it. */
  isPiped: boolean;
}

const SUBSTITUTION = /`[^`]*`|\$\((?:[^()]|\([^()]*\))*\)/.source;
const PART = `${SUBSTITUTION}|'[^'\\n]*'|"(?:\\\\.|[^"\\\\\\n])*"|\\\\.`;
const TOKEN = new RegExp(`#.*|\\d?[<>]+&?|&&|\\|\\||[\\n;|&()]|(?:${PART}|[^\\s;|&<>()])+`, "g");
const QUOTED = new RegExp(PART, "g");

function unquote(part: string): string {
  if (part[0] === '"') return part.slice(1, -1).replace(/\\(["\\$`])/g, "$1");
  return part[0] === "'" ? part.slice(1, -1) : part[0] === "\\" ? part[1] : part;
}

/** Splits one line, or several, roughly as a shell does. */
export function shellCommands(text: string): ShellCommand[] {
  const commands: ShellCommand[] = [{ words: [], isPiped: false }];
  let isTarget = false;
  for (const token of text.match(TOKEN) ?? []) {
    const isRedirection = /^\d?[<>]/.test(token);
    if (/^[\n;|&()]/.test(token)) commands.push({ words: [], isPiped: token === "|" });
    else if (token[0] !== "#" && !isRedirection && !isTarget) {
      commands.at(-1)!.words.push(token.replace(QUOTED, unquote));
    }
    isTarget = isRedirection;
  }
  return commands.filter(({ words }) => words.length > 0);
}

/** The commands whose output reaches the one at `index`. */
export function feeding(commands: ShellCommand[], index: number): ShellCommand[] {
  let start = index;
  while (start > 0 && commands[start].isPiped) start--;
  return commands.slice(start, index);
}
