import type { Convention } from "./convention.ts";

/** The commands of FindGettext and of KDE's modules, or a rule of the project's own. */
const COMPILES =
  /^[^#\n]*(?:\b(?:gettext_(?:create_translations|process_po_files)|ki18n_install|ecm_install_po_files_as_qm)\s*\(|msgfmt.*_BINARY_DIR)/im;

/** CMake compiles into its build folder. */
export const fromCMake: Convention = (tree, { folder, catalogs }, known) => {
  // A program can load such a tree where it lies, as Django and Sphinx do.
  if (known.compiler || catalogs.some((path) => path.includes("LC_MESSAGES/"))) return undefined;
  const build = tree.above(folder, "CMakeLists.txt").find(({ text }) => COMPILES.test(text));
  return build && { compiler: "CMake", readFrom: [build.path] };
};
