import type { Diagnostic } from "../../../catalog/diagnostic.ts";
import type { OptionKinds } from "../../../catalog/option_kinds.ts";

/** How a catalog is written. The defaults are those of GNU gettext. */
export interface StringifyOptions {
  /** The page width in columns, or `Infinity` for no limit. The default is 79. */
  width?: number | undefined;
  /**
   * Whether long strings are broken to fit the width. If not, they break only after newlines;
   * references still fill lines. The default is true.
   */
  wrap?: boolean | undefined;
  /** Aligns strings in a column, like `--indent`. */
  indent?: boolean | undefined;
  /** Writes the Uniforum style, like `--strict`: `#` between entries and `# File:` references. */
  strict?: boolean | undefined;
  /** Writes the non-ASCII and control bytes of strings as octal escapes, like `--escape`. */
  escape?: boolean | undefined;
  /** Whether references show file and line (the default), the file alone, or are left out. */
  references?: "full" | "file" | "never" | undefined;
  /** Whether flags that gettext does not know follow the known ones (the default) or are lost. */
  unknownFlags?: "keep" | "drop" | undefined;
  /** Receives each warning. */
  onWarning?: ((warning: Diagnostic) => void) | undefined;
}

export const STRINGIFY_OPTION_KINDS: OptionKinds<StringifyOptions> = {
  width: "number",
  wrap: "boolean",
  indent: "boolean",
  strict: "boolean",
  escape: "boolean",
  references: ["full", "file", "never"],
  unknownFlags: ["keep", "drop"],
  onWarning: "function",
};

/** {@link StringifyOptions} with the defaults filled in. */
export interface WriteSettings {
  readonly width: number;
  readonly wrap: boolean;
  readonly indent: boolean;
  readonly strict: boolean;
  readonly escape: boolean;
  readonly references: "full" | "file" | "never";
  readonly unknownFlags: "keep" | "drop";
  readonly onWarning: ((warning: Diagnostic) => void) | undefined;
}

export const DEFAULT_WIDTH = 79;

export function resolveWriteSettings(options: StringifyOptions = {}): WriteSettings {
  const width = Math.floor(options.width ?? DEFAULT_WIDTH);
  return {
    width: Number.isNaN(width) ? DEFAULT_WIDTH : width,
    wrap: options.wrap ?? true,
    indent: options.indent ?? false,
    strict: options.strict ?? false,
    escape: options.escape ?? false,
    references: options.references ?? "full",
    unknownFlags: options.unknownFlags ?? "keep",
    onWarning: options.onWarning,
  };
}
