/** More paths than this are forgotten, so that a long-lived process does not grow. */
const MOST_REMEMBERED = 20_000;

/** For what depends on a path alone. In a project of many sets, each asks it of every file. */
/* @__NO_SIDE_EFFECTS__ */
export function oncePerPath<Answer>(work: (path: string) => Answer): (path: string) => Answer {
  const known = new Map<string, Answer>();
  return (path) => {
    let answer = known.get(path);
    if (answer === undefined && !known.has(path)) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      known.set(path, answer = work(path));
    }
    return answer as Answer;
  };
}
