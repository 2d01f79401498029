import { groupBy } from "../../../catalog/group_by.ts";
import type { Message } from "../../../catalog/message.ts";
import { splitReference } from "../../../catalog/reference.ts";
import { isWithin, lastName, parentOf } from "../../../files/paths.ts";
import type { FoundSet } from "../found_set.ts";
import type { TextIndex } from "./text_index.ts";
import { stepsTo } from "./territory.ts";

export interface References {
  /** The folder that most of them start from. Undefined if none leads to a file. */
  from: string | undefined;
  /** The files that each message refers to, as far as they exist. */
  files: Map<Message, string[]>;
}

/** Follows the messages' `#:` lines, which start from wherever the project's tools were run. */
export function followReferences(textIndex: TextIndex, set: FoundSet): References {
  const namesOf = ({ references }: Message) =>
    references.map((one) => splitReference(one).file.replaceAll("\\", "/").replace(/:$/, ""));
  const near = [".", ...stepsTo(set.folder)].reverse();
  const readings = [...new Set(set.messages.flatMap(namesOf))].flatMap((name) =>
    readingsOf(name, textIndex, near).map((reading) => ({ name, ...reading }))
  );
  const distance = (from: string) => isWithin(from, set.folder) ? near.indexOf(from) : near.length;
  const ranked = [...groupBy(readings, ({ from }) => from)]
    .sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || distance(a) - distance(b));
  const paths = new Map<string, string>(), choices = groupBy(readings, ({ name }) => name);
  for (const [rank, [, group]] of ranked.entries()) {
    for (const { name, path } of group) {
      // Tools may be run in several folders, but a namesake somewhere else is no evidence.
      const isSure = rank === 0 ||
        choices.get(name)!.length === 1 && (group.length > 1 || name.includes("/"));
      if (isSure && !paths.has(name)) paths.set(name, path);
    }
  }
  const filesOf = (message: Message) =>
    new Set(namesOf(message).flatMap((name) => paths.get(name) ?? []));
  return {
    from: ranked[0]?.[0],
    files: new Map(set.messages.map((message) => [message, [...filesOf(message)]])),
  };
}

/** Each file that a name may mean, and the folder that it then starts from. */
function readingsOf(
  name: string,
  textIndex: TextIndex,
  near: string[],
): { path: string; from: string }[] {
  const [, dots, rest] = /^((?:\.\.?\/)*)(.*)$/s.exec(name)!, ups = dots.split("../").length - 1;
  // intltool and Django refer to the C or Python file that they make of a source.
  for (const tail of [rest, rest.replace(/(\.\w+)\.(?:h|py)$/, "$1"), rest + ".in"]) {
    const found = textIndex.named(lastName(tail)).flatMap((path) => {
      if (!("/" + path).endsWith("/" + tail)) return [];
      const top = parentOf(path.slice(0, -tail.length) + "_");
      const from = ups === 0 ? top : near.find((folder) => above(folder, ups) === top);
      // A build folder is not in the tree, so the folder that its references lead up to stands in.
      return { path, from: from ?? top };
    });
    if (found.length > 0) return found;
  }
  return [];
}

function above(folder: string, steps: number): string | undefined {
  return steps === 0 ? folder : folder === "." ? undefined : above(parentOf(folder), steps - 1);
}
