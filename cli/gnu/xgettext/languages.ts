import { catalogError, quote } from "../../../lib/catalog/diagnostic.ts";
import { listChoices, usageError } from "../../../lib/options/arguments.ts";
import { splitPath } from "../../io/paths.ts";

/** Each language and its file endings. XML files are known by their locating rules instead. */
const SUPPORTED = {
  "C": "c h",
  "C++": "C c++ cc cxx cpp hh hxx hpp",
  "ObjectiveC": "m",
  "Python": "py",
  "JavaScript": "js jsx mjs cjs",
  "TypeScript": "ts mts cts",
  "TSX": "tsx",
  "Desktop": "desktop",
  "Glade": "",
  "GSettings": "",
  "PO": "po pot",
  "JavaProperties": "properties",
  "NXStringTable": "strings",
};

/** GNU's other languages. Reading their files as C would lose messages. */
const UNSUPPORTED = {
  "Java": "java",
  "C#": "cs",
  "Scheme": "scm",
  "Guile": "",
  "Lisp": "lisp",
  "EmacsLisp": "el",
  "librep": "jl",
  "Rust": "rs",
  "Go": "go",
  "Ruby": "rb",
  "Shell": "sh bash",
  "awk": "awk gawk twjr",
  "Lua": "lua",
  "Modula-2": "mod def",
  "D": "d",
  "OCaml": "ml",
  "Smalltalk": "st",
  "Vala": "vala",
  "Tcl": "tcl",
  "Perl": "pl PL pm perl cgi",
  "PHP": "php php3 php4",
  "GCC-source": "",
  "YCP": "ycp",
  "RST": "rst",
  "RSJ": "rsj",
};

export type LanguageName = keyof typeof SUPPORTED;

export function languageNames(): string {
  return listChoices(Object.keys(SUPPORTED));
}

function lookUp(
  fits: (language: [name: string, endings: string]) => boolean,
  file?: string,
): LanguageName | undefined {
  const [lacking] = Object.entries(UNSUPPORTED).find(fits) ?? [];
  if (!lacking) return Object.entries(SUPPORTED).find(fits)?.[0] as LanguageName | undefined;
  throw catalogError("unsupported-language", `extraction from ${lacking} is not supported`, {
    file,
    hint: "extract with another tool, and give its POT file as an input",
  });
}

/** The language of a name in any case. */
export function languageNamed(typed: string): LanguageName {
  const language = lookUp(([name]) => name.toLowerCase() === typed.toLowerCase());
  if (language) return language;
  throw usageError(`unknown language ${quote(typed)}`, `choose ${languageNames()}`);
}

/** The language that a file's ending stands for, after any `.in`. */
export function languageOfFile(path: string): LanguageName | undefined {
  const [, ...endings] = splitPath(path)[1].split(".");
  const ending = endings.findLast((ending) => ending !== "in");
  return ending ? lookUp(([, known]) => known.split(" ").includes(ending), path) : undefined;
}
