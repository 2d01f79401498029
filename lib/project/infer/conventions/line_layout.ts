import { styleOfMost } from "../../sets/line_style.ts";
import type { Convention } from "./convention.ts";

/** The template shows best how the project's tools write lines, as no editor rewrites that. */
export const fromLineLayout: Convention = ({ files }, { template, catalogs }) => (
  { config: styleOfMost(files, template ? [template] : catalogs) }
);
