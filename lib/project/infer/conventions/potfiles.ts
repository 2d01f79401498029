import { joinPath, parentOf } from "../../../files/paths.ts";
import type { Kind } from "./convention.ts";

export const fromPotfiles: Kind = (tree, { folder }) => {
  const list = ["POTFILES.in", "POTFILES"].map((name) => tree.read(joinPath(folder, name)))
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
