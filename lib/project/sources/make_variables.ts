// The variables of a makefile or a shell script, as far as they are known without running it.

/** Limits on expansion, as variables may hold themselves or double at each step. */
const MAX_DEPTH = 6, MAX_LENGTH = 20_000;

const ASSIGNMENT = /^ *(?:(?:export|override) +)?(\w+)[ \t]*(:*|[?+])=(.*)/gm;

export function joinContinuedLines(text: string): string {
  return text.replace(/\\\r?\n[ \t]*/g, " ");
}

/** Only the values of `:=` are expanded. */
export function makeVariables(text: string): Map<string, string> {
  const variables = new Map<string, string>();
  for (const [, name, kind, written] of joinContinuedLines(text).matchAll(ASSIGNMENT)) {
    const before = variables.get(name);
    const value = written.replace(/(?:^|\s)#.*/, "").replaceAll("\\#", "#").trim();
    if (kind === "+") variables.set(name, `${before ?? ""} ${value}`.trim());
    else if (kind[0] === ":") variables.set(name, expandVariables(value, variables));
    else if (kind === "" || before === undefined) variables.set(name, value);
  }
  return variables;
}

/** In a shell script, the quotes around a value are no part of it. */
export function shellVariables(text: string): Map<string, string> {
  return new Map(
    [...makeVariables(text)].map(([name, value]) => [name, value.replace(/^"(.*)"$/, "$1")]),
  );
}

/** Fills in `$(NAME)`, `${NAME}` and `$NAME`. What is unknown stays as it is. */
export function expandVariables(text: string, variables: Map<string, string>): string {
  for (let depth = 0; depth < MAX_DEPTH && text.includes("$"); depth++) {
    let room = MAX_LENGTH;
    text = text.replace(/\$(?:[({](\w+)[)}]|(\w+))/g, (all, enclosed, bare) => {
      const value = variables.get(enclosed ?? bare) ?? all;
      return (room -= value.length) < 0 ? all : value;
    });
  }
  return text;
}

/** Whether a value is known without running a shell, make or configure. */
export function isLiteral(value: string): boolean {
  return !/[$`]|@\w+@|\{[\w:]*\}|%\(/.test(value);
}

export function literal(value: string | undefined): string | undefined {
  return value && isLiteral(value) ? value : undefined;
}
