import { catalogError, quote } from "../catalog/diagnostic.ts";
import { listChoices, usageError } from "../options/arguments.ts";
import type { Reader } from "./core/reader.ts";

interface LanguageRow {
  /** The file endings that xgettext knows it by. XML and pages are known by their content instead. */
  endings: string;
  /** Those that only `looseEndings` adds. */
  moreEndings?: string;
  /** Whether its files are catalogs, which a search through folders leaves out. */
  isCatalog?: boolean;
  /** Readers are loaded on first use: some take longer to load than most runs take. */
  load(): Promise<Reader>;
}

const c = () => import("./languages/c/language.ts");
const javascript = () => import("./languages/javascript/language.ts");
const typescript = () => import("./languages/javascript/typescript.ts");
const xml = () => import("./languages/xml.ts");
const kdeXml = () => import("./embedded/kde_xml.ts");
const catalogs = () => import("./languages/catalogs.ts");

/** Every source language, by the name that `--language` takes. */
const LANGUAGES = {
  "C": { endings: "c h", load: async () => (await c()).cReader },
  "C++": { endings: "C c++ cc cxx cpp hh hxx hpp", load: async () => (await c()).cppReader },
  "ObjectiveC": { endings: "m", moreEndings: "mm", load: async () => (await c()).objectiveCReader },
  "Python": {
    endings: "py",
    moreEndings: "pyw pyi",
    load: async () => (await import("./languages/python/language.ts")).pythonReader,
  },
  "JavaScript": {
    endings: "js jsx mjs cjs",
    load: async () => (await javascript()).javascriptReader,
  },
  "TypeScript": { endings: "ts mts cts", load: async () => (await typescript()).typescriptReader },
  "TSX": { endings: "tsx", load: async () => (await typescript()).tsxReader },
  "Shell": {
    endings: "sh bash",
    load: async () => (await import("./languages/shell/language.ts")).shellReader,
  },
  "Perl": {
    endings: "pl PL pm perl cgi",
    load: async () => (await import("./languages/perl/language.ts")).perlReader,
  },
  "PHP": {
    endings: "php php3 php4",
    moreEndings: "phtml",
    load: async () => (await import("./languages/php/language.ts")).phpReader,
  },
  "Vala": { endings: "vala", load: async () => (await import("./languages/vala.ts")).valaReader },
  "Go": { endings: "go", load: async () => (await import("./languages/go/language.ts")).goReader },
  "Rust": {
    endings: "rs",
    load: async () => (await import("./languages/rust/language.ts")).rustReader,
  },
  "Java": { endings: "java", load: async () => (await import("./languages/java.ts")).javaReader },
  "C#": { endings: "cs", load: async () => (await import("./languages/csharp.ts")).csharpReader },
  "Lua": { endings: "lua", load: async () => (await import("./languages/lua.ts")).luaReader },
  "Tcl": {
    endings: "tcl",
    load: async () => (await import("./languages/tcl/language.ts")).tclReader,
  },
  "Vue": { endings: "vue", load: async () => (await import("./embedded/vue.ts")).vueReader },
  "Svelte": {
    endings: "svelte",
    load: async () => (await import("./embedded/svelte.ts")).svelteReader,
  },
  "Django": {
    endings: "",
    load: async () => (await import("./embedded/django/reader.ts")).djangoReader,
  },
  "Jinja": {
    endings: "jinja jinja2 j2",
    load: async () => (await import("./embedded/jinja/reader.ts")).jinjaReader,
  },
  "Blueprint": {
    endings: "blp",
    load: async () => (await import("./embedded/blueprint.ts")).blueprintReader,
  },
  "QtDesigner": { endings: "", load: async () => (await kdeXml()).qtDesignerReader },
  "KConfig": { endings: "", load: async () => (await kdeXml()).kconfigReader },
  "KXMLGUI": { endings: "", load: async () => (await kdeXml()).kxmlguiReader },
  "Desktop": {
    endings: "desktop",
    load: async () => (await import("./languages/desktop.ts")).desktopReader,
  },
  "Glade": { endings: "", load: async () => (await xml()).gladeReader },
  "GSettings": { endings: "", load: async () => (await xml()).gsettingsReader },
  "PO": { endings: "po pot", isCatalog: true, load: async () => (await catalogs()).poReader },
  "JavaProperties": {
    endings: "properties",
    isCatalog: true,
    load: async () => (await catalogs()).propertiesReader,
  },
  "NXStringTable": {
    endings: "strings",
    isCatalog: true,
    load: async () => (await catalogs()).stringTableReader,
  },
} satisfies Record<string, LanguageRow>;

/** GNU's other languages. Reading their files as C would lose messages. */
const UNSUPPORTED = {
  "Scheme": "scm",
  "Guile": "",
  "Lisp": "lisp",
  "EmacsLisp": "el",
  "librep": "jl",
  "Ruby": "rb",
  "awk": "awk gawk twjr",
  "Modula-2": "mod def",
  "D": "d",
  "OCaml": "ml",
  "Smalltalk": "st",
  "GCC-source": "",
  "YCP": "ycp",
  "RST": "rst",
  "RSJ": "rsj",
};

export type LanguageName = keyof typeof LANGUAGES;

export const LANGUAGE_NAMES = Object.keys(LANGUAGES) as LanguageName[];

const rowOf = (name: LanguageName): LanguageRow => LANGUAGES[name];

/** Without a language, the reader goes by the content: XML, a template, or else C. */
export async function loadReader(name: LanguageName | undefined): Promise<Reader> {
  return name ? rowOf(name).load() : (await import("./embedded/by_content.ts")).byContentReader;
}

export function isCatalogLanguage(name: LanguageName): boolean {
  return rowOf(name).isCatalog ?? false;
}

function refuseUnsupported(fits: (name: string, endings: string) => boolean, file?: string): void {
  const [lacking] = Object.entries(UNSUPPORTED).find(([name, endings]) => fits(name, endings)) ??
    [];
  if (!lacking) return;
  throw catalogError("unsupported-language", `extraction from ${lacking} is not supported`, {
    file,
    hint: "extract with another tool, and give its POT file as an input",
  });
}

/** The language of a name in any case. */
export function languageNamed(typed: string): LanguageName {
  const fits = (name: string) => name.toLowerCase() === typed.toLowerCase();
  refuseUnsupported(fits);
  const language = LANGUAGE_NAMES.find(fits);
  if (language) return language;
  throw usageError(`unknown language ${quote(typed)}`, `choose ${listChoices(LANGUAGE_NAMES)}`);
}

/** The rows by ending, for endings as xgettext knows them and for loose ones. */
const [BY_ENDING, BY_LOOSE_ENDING] = [false, true].map((isLoose) => {
  const names = new Map<string, LanguageName>();
  for (const name of LANGUAGE_NAMES) {
    const { endings, moreEndings = "" } = rowOf(name);
    for (const ending of (isLoose ? `${endings} ${moreEndings}` : endings).split(" ")) {
      names.set(ending, name);
    }
  }
  return names;
});

/** The language that a file's ending stands for, after any `.in`. Throws for one that is refused. */
export function languageOfFile(path: string, isLoose = false): LanguageName | undefined {
  const endings = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1).split(
    ".",
  );
  const written = endings.findLast((ending, index) => index > 0 && ending !== "in");
  for (const ending of !written ? [] : isLoose ? [written, written.toLowerCase()] : [written]) {
    const language = (isLoose ? BY_LOOSE_ENDING : BY_ENDING).get(ending);
    if (language) return language;
    refuseUnsupported((_, endings) => endings.split(" ").includes(ending), path);
  }
  return undefined;
}
