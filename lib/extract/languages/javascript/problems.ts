import { catalogError, escapeControls } from "../../../catalog/diagnostic.ts";
import type { Scan } from "../../core/language.ts";
import { Places } from "../../core/places.ts";
import type { Dialect } from "./token.ts";

/** gettext refuses more open brackets of one kind than this. */
export const MAX_DEPTH = 1000;
const LONGEST_REASON = 120;

/** Reports what is wrong with one source, by offset. */
export class Problems {
  private readonly places: Places;
  private readonly dialect: Dialect;
  private readonly file: string;
  private readonly scan: Scan;
  private isMalformed = false;

  constructor(text: string, dialect: Dialect, file: string, scan: Scan) {
    this.places = new Places(text);
    this.dialect = dialect;
    this.file = file;
    this.scan = scan;
  }

  /** Only the first fault of a source is reported, since it is the likely cause of the others. */
  malformed(reason: string, offset: number | undefined): void {
    if (this.isMalformed) return;
    this.isMalformed = true;
    const shown = reason.length > LONGEST_REASON ? reason.slice(0, LONGEST_REASON) + "..." : reason;
    this.scan.report({
      severity: "warning",
      code: "unparsed-source",
      message: `cannot parse this as ${this.dialect}: ${escapeControls(shown)}`,
      hint: "the file was searched token by token; check that no message is missing",
      ...offset !== undefined && this.places.at(offset),
    });
  }

  unterminated(closer: string, offset: number): void {
    if (this.isMalformed) return;
    const isComment = closer === "*/", limit = isComment || closer === "`" ? "file" : "line";
    this.scan.report({
      severity: "warning",
      code: isComment ? "unterminated-comment" : "unterminated-string",
      message: `this ${isComment ? "comment" : "string"} is still open at the end of the ${limit}`,
      hint: `close it with ${closer}`,
      ...this.places.at(offset),
    });
  }

  /** Refuses the source if too much is open around `offset`. */
  nested(depth: number, offset: number): void {
    if (depth < MAX_DEPTH) return;
    const message = `more than ${MAX_DEPTH} brackets, templates or elements are open at once`;
    throw catalogError("too-large", message, {
      file: this.file,
      ...this.places.at(offset),
      hint: "close those before it, or leave this file out",
    });
  }
}
