// The table that translators see: a parcel as rows, and rows as returned strings.

import { catalogError, quote } from "../../catalog/diagnostic.ts";
import { describePluralForm } from "../../locale/plural_usage.ts";
import { readId, sentTag } from "../ids.ts";
import type { Parcel, ReturnedForm } from "../parcel.ts";

export interface Cell {
  /** For what is no text, its nearest spelling. */
  text: string;
  /** What a spreadsheet has made of the text. */
  became?: "a number" | "a date" | "a boolean" | "a formula" | "an error" | undefined;
}

export interface Row {
  line: number;
  /** Those that hold something, by their column from 0. */
  cells: Map<number, Cell>;
  /** Why its cells may not be in their columns. */
  fault?: string | undefined;
}

export interface Sheet {
  name: string | undefined;
  rows: Row[];
}

/** Widths are in characters. */
export const COLUMNS: readonly { heading: string; width: number }[] = [
  { heading: "Source", width: 50 },
  { heading: "Translation", width: 50 },
  { heading: "Context", width: 16 },
  { heading: "Plural form", width: 20 },
  { heading: "Suggestion", width: 36 },
  { heading: "Previous source", width: 36 },
  { heading: "Comments", width: 40 },
  { heading: "Used in", width: 32 },
  { heading: "Language", width: 11 },
  { heading: "ID", width: 28 },
];

/** A row for each form, in the order of {@link COLUMNS}. */
export function rowsOf({ language, catalogs }: Parcel): { path: string; texts: string[] }[] {
  return catalogs.flatMap(({ path, messages }) =>
    messages.flatMap(({ entry, notes, forms }) =>
      forms.map(({ id, source, translation, suggestion, previousSource, plural }) => ({
        path,
        texts: [
          source,
          translation,
          entry.msgctxt ?? "",
          plural ? describePluralForm(plural) : "",
          suggestion,
          previousSource ?? "",
          notes.join("\n"),
          entry.references.join(" "),
          language,
          id,
        ],
      }))
    )
  );
}

const FIELDS = ["source", "translation", "context", "language", "id"] as const;
type Field = typeof FIELDS[number];
export type Columns = Partial<Record<Field, number>>;

/** People add a remark, as in `Translation (German)`. */
function fieldOf({ text }: Cell): Field | undefined {
  const name = /^\W*([a-z]+)\W*(?:\(.*)?$/.exec(text.slice(0, 80).trim().toLowerCase())?.[1];
  return FIELDS.find((field) => field === name);
}

/** Undefined unless the row is a header. */
export function columnsOf({ cells }: Row): Columns | undefined {
  const columns: Columns = {};
  for (const [column, cell] of cells) {
    const field = fieldOf(cell);
    if (field) columns[field] ??= column;
  }
  const hasKey = columns.source !== undefined || columns.id !== undefined;
  return hasKey && columns.translation !== undefined ? columns : undefined;
}

/** Sheets without a header are someone's notes, unless they hold exported rows. */
export function formsOf(sheets: Sheet[], file: string): ReturnedForm[] {
  const headers = sheets.map(({ rows }) => rows.find(columnsOf));
  const headless = sheets.find(({ rows }, at) => !headers[at] && rows.some(idIn));
  if (headless || !headers.some(Boolean)) {
    const place = headless?.name === undefined ? "" : ` of the sheet ${quote(headless.name)}`;
    const message = `no row${place} has the headings Source and Translation`;
    const hint = "keep the header row that export wrote";
    throw catalogError("import-unreadable", message, { file, hint });
  }
  return sheets.flatMap(({ rows }, at) => headers[at] ? formsUnder(headers[at], rows, file) : []);
}

function idIn({ cells }: Row): string | undefined {
  // A word of 16 letters that starts with m has an id's shape, but lacks its digits.
  return [...cells.values()].find(({ text }) => readId(text) && /\d/.test(text))?.text;
}

function formsUnder(header: Row, rows: Row[], file: string): ReturnedForm[] {
  const columns = columnsOf(header)!;
  rejectTwinColumns(header, columns, file);
  const cellOf = ({ cells }: Row, field: Field) => cells.get(columns[field] ?? -1);
  const isHeader = (row: Row) =>
    FIELDS.every((field) => cellOf(row, field)?.text === cellOf(header, field)?.text);
  const forms = rows.flatMap((row): ReturnedForm | [] => {
    const [source, translation, context, language, id] = FIELDS.map((field) => cellOf(row, field));
    const { line, fault } = row, isOurs = readId(id?.text) !== undefined;
    // Above the header is a title, unless the header was sorted with the rows.
    if (!isOurs && (line < header.line || isHeader(row) || !translation)) return [];
    if (fault) return { line, fault, translation: "", id: idIn(row), source: source?.text };
    const hasSource = !source?.became || !isOurs && source.became === "a number";
    const isBlank = translation?.text.trim() === "" && source?.text.trim() !== "";
    return {
      line,
      translation: isBlank ? "" : translation?.text ?? "",
      id: id?.text,
      source: hasSource ? source?.text : undefined,
      context: context?.text,
      language: language?.text.trim() || undefined,
      fault: translation?.became && !isSure(translation, source, id)
        ? faultOf("Translation", translation.became)
        : hasSource || isOurs
        ? undefined
        : faultOf("Source", source.became),
    };
  });
  // A row that someone added is in the language of the others.
  const languages = new Set(forms.flatMap(({ language }) => language ?? []));
  if (languages.size === 1) { for (const form of forms) [form.language] = languages; }
  return forms;
}

function rejectTwinColumns({ cells, line }: Row, columns: Columns, file: string): void {
  for (const [column, cell] of cells) {
    const field = fieldOf(cell);
    if ((field !== "source" && field !== "translation") || columns[field] === column) continue;
    throw catalogError("import-unreadable", `two columns are headed ${quote(field)}`, {
      file,
      line,
      hint: "rename or delete the one that should not be read",
    });
  }
}

/** Whether what was typed is known: it is the translation that was sent, or a copy of the source. */
function isSure({ text, became }: Cell, source: Cell | undefined, id: Cell | undefined): boolean {
  if (readId(id?.text)?.sent === sentTag(text)) return true;
  // 1.5 may have been typed as 1,5, and TRUE as WAHR.
  const hasOneSpelling = became === "a number"
    ? /^-?\d+$/.test(text)
    : became === "a formula" || became === "an error";
  return hasOneSpelling && source?.text === text && !source.became;
}

export function faultOf(heading: string, became: Cell["became"]): string {
  const cure = became === "a formula"
    ? "paste its value, or format it as text and type it again"
    : "format it as text and type it again";
  return `its ${heading} cell has become ${became}; ${cure}`;
}

/** The text of a formula such as `="007"`, with which tools keep a cell from becoming a number. */
export function constantOf(formula: string): string | undefined {
  if (formula.length < 3 || !formula.startsWith('="') || !formula.endsWith('"')) return undefined;
  const parts = formula.slice(2, -1).split('""');
  return parts.some((part) => part.includes('"')) ? undefined : parts.join('"');
}

/** Whether the text has an apostrophe that ends a quotation, before any that starts one. */
export function closesQuote(text: string): boolean {
  const at = text.search(/(?<!\p{L})'|'(?!\p{L})/u);
  return at > 0 && !/[\s(=:]/.test(text[at - 1]) || at === 1;
}
