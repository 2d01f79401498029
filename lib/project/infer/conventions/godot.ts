import type { Convention } from "./convention.ts";

/** Godot loads the PO files that its project lists, whatever makes their template. */
export const fromGodot: Convention = (tree, { folder }) => {
  const [project] = tree.above(folder, "project.godot");
  const lists = project && /^(?:locale\/)?translations=.*\.po"/m.test(project.text);
  return lists ? { compiler: "Godot", readFrom: [project.path] } : undefined;
};
