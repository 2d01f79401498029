import { styleOfMost } from "../../sets/line_style.ts";
import type { Convention } from "./convention.ts";

/** The template shows best how the project's tools write lines, as no editor rewrites that. */
export const fromLineLayout: Convention = ({ files }, { template, catalogs }, known) => {
  const { width, wrap, references } = styleOfMost(files, template ? [template] : catalogs);
  // Another tool's template has the references that it wants. Its catalogs may have been stripped.
  const isOtherTools = known.extractor !== undefined && (template || references !== "never");
  return {
    config: {
      width,
      // A tool that is given a width wraps.
      wrap: known.config.width === undefined ? wrap : undefined,
      references: isOtherTools ? undefined : references,
    },
  };
};
