import { groupBy, largestGroups } from "../../../catalog/group_by.ts";
import type { Message } from "../../../catalog/message.ts";
import { splitReference } from "../../../catalog/reference.ts";
import { foldersUpFrom, isWithin, lastName, parentOf } from "../../../files/paths.ts";
import { namesBehind } from "../../search/references.ts";
import { readBeginning } from "../../sets/line_style.ts";
import type { Evidence } from "../evidence.ts";
import type { ProjectTree } from "../project_tree.ts";

const REFERENCES_SAMPLED = 200;

export interface References {
  /** The folder that most of them start from. Undefined if none leads to a file. */
  from: string | undefined;
  /** The files that each message refers to, as far as they exist. */
  files: Map<Message, string[]>;
}

/** Follows the messages' `#:` lines, which start from wherever the project's tools were run. */
export function followReferences(tree: ProjectTree, set: Evidence): References {
  const namesOf = ({ references }: Message) => references.map((one) => splitReference(one).file);
  const ranked = readingsByStart(tree, set.folder, set.messages.flatMap(namesOf));
  const paths = new Map<string, string>();
  const choices = groupBy(ranked.flatMap(([, group]) => group), ({ name }) => name);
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

/** The catalogs whose references start from the same folder as those of most. */
export function withUsualReferences(
  tree: ProjectTree,
  folder: string,
  catalogs: string[],
): string[] {
  if (catalogs.length < 2) return catalogs;
  const startOf = (path: string) => {
    const names = [...readBeginning(tree.files, path).matchAll(/^#: *(\S+)/gm)].slice(
      0,
      REFERENCES_SAMPLED,
    )
      .map(([, reference]) => splitReference(reference).file);
    return readingsByStart(tree, folder, names)[0]?.[0];
  };
  const groups = largestGroups(catalogs, startOf).filter(([start]) => start !== undefined)
    .map(([, group]) => group);
  // In a tie all stay, so that the newest decides.
  return groups.length > 0
    ? groups.filter(({ length }) => length === groups[0].length).flat()
    : catalogs;
}

/** What the names may mean, by the folder that they then start from. The likeliest comes first. */
function readingsByStart(
  tree: ProjectTree,
  folder: string,
  names: string[],
): [from: string, readings: { name: string; path: string }[]][] {
  const near = foldersUpFrom(folder);
  const readings = [...new Set(names)].flatMap((name) =>
    readingsOf(name, tree, near).map((reading) => ({ name, ...reading }))
  );
  const distance = (from: string) => isWithin(from, folder) ? near.indexOf(from) : near.length;
  return [...groupBy(readings, ({ from }) => from)]
    .sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || distance(a) - distance(b));
}

/** Each file that a name may mean, and the folder that it then starts from. */
function readingsOf(
  name: string,
  tree: ProjectTree,
  near: string[],
): { path: string; from: string }[] {
  for (const spelled of namesBehind(name)) {
    const [, dots, tail] = /^((?:\.\.?\/)*)(.*)$/s.exec(spelled)!,
      ups = dots.split("../").length - 1;
    const found = tree.named(lastName(tail)).flatMap((path) => {
      if (!("/" + path).endsWith("/" + tail)) return [];
      const top = parentOf(path.slice(0, -tail.length) + "_");
      const from = ups === 0 ? top : near.find((folder) => foldersUpFrom(folder)[ups] === top);
      // A build folder is not in the tree, so the folder that its references lead up to stands in.
      return { path, from: from ?? top };
    });
    if (found.length > 0) return found;
  }
  return [];
}
