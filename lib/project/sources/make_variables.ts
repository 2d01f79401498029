/** Limits on expansion, as variables may hold themselves or double at each step. */
const MAX_DEPTH = 6, MAX_LENGTH = 20_000;

export function joinContinuedLines(text: string): string {
  return text.replace(/\\\n[ \t]*/g, " ");
}

/** The assignments of a makefile, which takes in those of a shell script. None is expanded. */
export function makeVariables(text: string): Map<string, string> {
  const variables = new Map<string, string>();
  const assignment = /^ *(?:export +)?(\w+)[ \t]*([:?+]?)=(.*)/gm;
  for (const [, name, kind, value] of joinContinuedLines(text).matchAll(assignment)) {
    const before = variables.get(name);
    if (kind === "?" && before !== undefined) continue;
    variables.set(name, `${kind === "+" ? before ?? "" : ""} ${value.replace(/\s#.*/, "")}`.trim());
  }
  return variables;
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
