import { joinPath, lastName, parentOf } from "../../../files/paths.ts";
import type { Convention } from "./convention.ts";

/** Odoo exports a module's template from its database, and loads the PO files as they are. */
export const fromOdoo: Convention = (tree, { folder }) => {
  if (!/^i18n(?:_extra)?$/.test(lastName(folder))) return undefined;
  const manifest = ["__manifest__.py", "__openerp__.py"]
    .map((name) => joinPath(parentOf(folder), name)).find((path) => tree.has(path));
  return manifest ? { extractor: "Odoo", compiler: "Odoo", readFrom: [manifest] } : undefined;
};
