import { joinPath, parentOf } from "../../../files/paths.ts";
import { SOURCE_LISTS } from "../../sources/select_sources.ts";
import type { Convention } from "./convention.ts";

export const fromPotfiles: Convention = (tree, { folder }) => {
  const list = SOURCE_LISTS.map((name) => tree.read(joinPath(folder, name)))
    .find((file) => file && /^[ \t]*[^\s#]/m.test(file.text));
  if (!list) return undefined;
  const above = parentOf(folder);
  const isFromAbove = list.text.split("\n").some((line) => {
    const path = line.replace(/^\[[^\]]*\]/, "").trim();
    return tree.has(joinPath(above, path));
  });
  const sources = { list: list.path, referencesFrom: isFromAbove ? above : undefined };
  return { config: { sources }, readFrom: [list.path] };
};
