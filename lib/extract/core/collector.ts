import {
  CatalogError,
  catalogError,
  describePlace,
  type Diagnostic,
  escapeControls,
  quote,
} from "../../catalog/diagnostic.ts";
import { duplicateError } from "../../catalog/duplicate.ts";
import type { FormatName } from "../../catalog/flags.ts";
import { findHeader } from "../../catalog/header.ts";
import {
  copyMessage,
  createMessage,
  isHeader,
  type Message,
  messageKey,
} from "../../catalog/message.ts";
import { RAW_BYTE } from "../../charset/charset.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import type { Argument, Occurrence } from "./calls.ts";
import { type CommentBlock, CommentBlockReader } from "./comment_block.ts";
import { appendBlock, Draft } from "./draft.ts";
import { applyContext, findPluralMismatch } from "./format_detection.ts";
import { guessFormats, hasFixedOrder } from "./format_detection.ts";
import { checkStyle, DEFAULT_CHECKS, STYLE_CHECKS, type StyleCheck } from "./style_checks.ts";

export interface CollectorSettings {
  /** Comments are kept from the line that holds this, or one of these. The empty tag keeps all. */
  commentTag?: string | string[] | undefined;
  /** Messages to leave out. */
  excluded?: readonly Message[] | undefined;
  /** Fills each msgstr with its source string, between these two. */
  fill?: { prefix: string; suffix: string } | undefined;
  /** The style checks to run; by default `url` and `email`. */
  checks?: readonly StyleCheck[] | undefined;
  /** How many spaces end a sentence; by default 1. */
  sentenceSpaces?: number | undefined;
  /** Whether a second plural of one singular draws a warning. GNU drops it in silence. */
  comparesPlurals?: boolean | undefined;
}

/** The file that messages are being taken from. */
export interface ScannedFile {
  /** The name for diagnostics. */
  file: string;
  /** The name for references. */
  reference: string;
  formats: readonly FormatName[];
}

type Place = Pick<Diagnostic, "file" | "line">;

const NO_COMMENTS: CommentBlock = { notes: [], flags: [] };

/** Gathers the messages of all files in order of first occurrence, and merges the repeats. */
export class Collector {
  private readonly drafts = new Map<string, Draft>();
  private readonly excluded: Set<string>;
  private readonly commentBlocks: CommentBlockReader;
  private readonly settings: CollectorSettings;
  readonly commentTags: readonly string[];
  readonly report: (diagnostic: Diagnostic) => void;

  constructor(settings: CollectorSettings, report: (diagnostic: Diagnostic) => void) {
    this.settings = settings;
    this.report = report;
    this.commentTags = [settings.commentTag ?? []].flat();
    this.commentBlocks = new CommentBlockReader(this.commentTags);
    this.excluded = new Set(settings.excluded?.map(messageKey));
  }

  /** Adds a message found in source code. */
  add(occurrence: Occurrence, origin: ScannedFile): void {
    const { singular, plural, context } = occurrence;
    const place = { file: origin.file, line: singular.line };
    const msgid = readText(singular.text, place);
    const msgctxt = context && readText(context.text, place), key = messageKey({ msgctxt, msgid });
    if (this.excluded.has(key)) return;
    const { notes, flags } = !singular.comments ? NO_COMMENTS : this.commentBlocks.read(
      singular.comments,
      (line) => requireValid(line, "a comment before the string", place),
    );

    let draft = this.drafts.get(key);
    if (!draft) {
      const message = createMessage({
        msgctxt,
        msgid,
        msgstr: [this.fill(msgid)],
        line: place.line,
      });
      this.drafts.set(key, draft = new Draft(message, origin.file));
    } else if (key !== "") this.comparePlural(draft, plural, place);
    if (key === "") {
      const message = "the empty string is extracted, but its translation is the header";
      this.warn("empty-msgid", message, place, "do not pass it to gettext");
    }
    draft.addReference(`${singular.file ?? origin.reference}:${singular.line}`);
    // Qt's tr() takes one string as both singular and plural, and fills in its %n.
    if (
      plural === singular && origin.formats.includes("qt-plural") && !draft.formats.has("qt-plural")
    ) {
      draft.formats.set("qt-plural", "yes");
    }
    this.applyContext(draft, singular, msgid, place);
    draft.addFlags(occurrence.flags?.concat(flags) ?? flags);
    appendBlock(draft.message.extractedComments, occurrence.notes?.concat(notes) ?? notes);
    guessFormats(draft.formats, origin.formats, msgid, false);
    if (plural && draft.message.msgidPlural === undefined) this.addPlural(draft, plural, origin);
    if (!occurrence.comments?.length) return;
    for (const comment of occurrence.comments) draft.addKeywordComment(comment);
  }

  /** Adds an entry of a catalog as it is. It may repeat another only with the same translation. */
  addEntry(entry: Message, file: string): void {
    const key = messageKey(entry), draft = this.drafts.get(key);
    if (this.excluded.has(key)) return;
    if (!draft) return void this.drafts.set(key, new Draft(copyMessage(entry), file));
    const { message } = draft;
    if (message.msgstr.join("\0") !== entry.msgstr.join("\0")) {
      const place = { file, line: entry.line };
      throw new CatalogError([duplicateError(entry, message, place, draft.place.file)]);
    }
    appendBlock(message.comments, entry.comments);
    appendBlock(message.extractedComments, entry.extractedComments);
    for (const reference of entry.references) draft.addReference(reference);
    draft.resetFlags(entry.flags);
  }

  /** Checks the messages, and gives them after the header, if there is one. */
  finish(header?: Message): Message[] {
    const spelled = new Map<string, string[]>();
    const { checks = DEFAULT_CHECKS } = this.settings;
    const wanted = STYLE_CHECKS.filter((check) => checks.includes(check));
    const messages = [...this.drafts.values()].map((draft) => {
      this.warnOfSeparator(draft);
      this.check(draft, wanted);
      return draft.finish(spelled);
    });
    if (!header) return messages;
    // An extracted empty string has the header's key, so the header shows where it was found.
    const { references = [], extractedComments = [], flags = [] } = findHeader(messages) ?? {};
    const merged: Message = {
      ...header,
      references,
      extractedComments,
      flags: header.flags.concat(flags),
    };
    return [merged].concat(messages.filter((message) => !isHeader(message)));
  }

  private fill(text: string): string {
    const { fill } = this.settings;
    return fill ? fill.prefix + text + fill.suffix : "";
  }

  private comparePlural(draft: Draft, plural: Argument | undefined, place: Place): void {
    const { msgid, msgidPlural: known } = draft.message, first = draft.pluralPlace ?? draft.place;
    if (plural === undefined && known === undefined) return;
    let difference = plural ? "a plural here, but none" : "no plural here, but one";
    if (plural && known !== undefined) {
      // Whatever is wrong with a plural that is dropped, it is no reason to refuse the file.
      const [text] = plural.text.split("\0", 1);
      if (text === known || !this.settings.comparesPlurals) return;
      difference = `the plural ${quote(text)} here, but ${quote(known)}`;
    }
    const message = `${quote(msgid)} has ${difference} at ${describePlace(first)}`;
    this.warn("plural-conflict", message, place, "reword one of them, or give it a context");
  }

  private addPlural(draft: Draft, plural: Argument, { file, formats }: ScannedFile): void {
    const place = { file, line: plural.line }, text = readText(plural.text, place);
    draft.message.msgidPlural = text;
    draft.pluralPlace = place;
    draft.message.msgstr.push(this.fill(text));
    this.applyContext(draft, plural, text, place);
    guessFormats(draft.formats, formats, text, true);
  }

  private applyContext(draft: Draft, { formats }: Argument, text: string, place: Place): void {
    if (formats.size === 0) return;
    for (const [format, problem] of applyContext(draft.formats, formats, text)) {
      const message = `${quote(text)} is used as ${format}-format, but ${problem.message}`;
      this.warn("format-invalid", message, place, problem.hint);
    }
  }

  /** gettext extracts such a string, and then refuses the template. */
  private warnOfSeparator(
    { message: { msgctxt, msgid, msgidPlural, msgstr }, place }: Draft,
  ): void {
    const isBare = msgctxt === undefined && msgidPlural === undefined && msgstr.length === 1;
    if (isBare && msgstr[0] === "" && !msgid.includes("\x04")) return;
    const text = [msgctxt, msgid, msgidPlural, ...msgstr].find((text) => text?.includes("\x04"));
    if (text === undefined) return;
    const message = `${quote(text)} holds byte 0x04, which no PO file may have`;
    this.warn("context-separator", message, place, "take it out, or use pgettext for a context");
  }

  /** `wanted` are the style checks to run unless the message's comments say otherwise. */
  private check(draft: Draft, wanted: readonly StyleCheck[]): void {
    const { message: { msgid, msgidPlural }, formats, checks, place } = draft;
    if (msgid === "") return;
    const { sentenceSpaces = 1 } = this.settings, hasPlural = msgidPlural !== undefined;
    const chosen = checks
      ? STYLE_CHECKS.filter((check) => checks.get(check) ?? wanted.includes(check))
      : wanted;
    for (let i = 0; i < chosen.length; i++) {
      const found = checkStyle(chosen[i], msgid, sentenceSpaces) ??
        (hasPlural && checkStyle(chosen[i], msgidPlural, sentenceSpaces));
      if (found) this.report({ ...found, ...place });
    }
    if (hasFixedOrder(formats, msgid) || hasPlural && hasFixedOrder(formats, msgidPlural)) {
      const message = `a translator cannot reorder the arguments of ${quote(msgid)}`;
      this.warn("unnamed-arguments", message, place, "name them, as in %(count)d");
    }
    const format = hasPlural && findPluralMismatch(formats, msgid, msgidPlural);
    if (!format) return;
    this.report({
      severity: "error",
      code: "plural-format-mismatch",
      message: `as ${format}-format, ${quote(msgid)} does not fit the arguments of its plural`,
      hint: "both forms get the same arguments, so use the plural's placeholders in the singular",
      ...place,
    });
  }

  private warn(code: string, message: string, place: Place, hint: string | undefined): void {
    this.report({ severity: "warning", code, message, hint, ...place });
  }
}

/** A string as gettext sees it at run time: up to the first NUL. */
function readText(text: string, place: Place): string {
  const end = text.indexOf("\0"), seen = end < 0 ? text : text.slice(0, end);
  requireValid(seen, "the string", place);
  // A slice keeps the whole source alive, and the garbage collector copying it. This makes a copy.
  return (" " + seen).slice(1);
}

function requireValid(text: string, subject: string, place: Place): void {
  if (text.isWellFormed()) return;
  const byte = RAW_BYTE.exec(text)?.[0];
  if (byte === undefined) return;
  const message = `${subject} has the byte ${escapeControls(byte)}, ` +
    "which is not valid in the source's charset";
  const wouldBeUtf8 = !RAW_BYTE.test(UTF_8.decode(UTF_8.encode(text)));
  const hint = wouldBeUtf8
    ? "name the file's charset, as in --from-code=UTF-8"
    : "write the character that is meant, or name the charset of that byte with --from-code";
  throw catalogError("invalid-bytes", message, { ...place, hint });
}
