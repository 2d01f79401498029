// Every kind of file that msgkit knows of: what it is called, what reads it, or why nothing does.

import type { Reader } from "./core/reader.ts";
import { hasRoot, isSmarty, templateSigns } from "./embedded/recognize.ts";

/** Lists of endings are separated by spaces. One with a dot in it overrules its last part. */
export interface FileKind {
  /** The endings that GNU's xgettext knows it by. */
  endings?: string;
  /** Those that only the project commands and the library add. */
  moreEndings?: string;
  /** Endings that other kinds have too, so that the content decides. */
  sharedEndings?: string;
  /** Whether a file with a shared ending is of this kind. Without this, each is. */
  fits?(text: string, keywords?: readonly string[]): boolean;
  /** Whole names that are of this kind. */
  names?: RegExp;

  /** Readers are loaded on first use: some take longer to load than most runs take. */
  load?(): Promise<Reader>;
  /** Whether GNU reads it and we do not. Taking it for C would lose messages. */
  isRefused?: true;
  /** What `msgkit init` calls the tool that extracts from it, where we cannot. */
  tool?: string;

  /**
   * A search through folders reads no `catalog`. A `document` may quote a message, but is not where
   * one comes from, and `data` is never looked into.
   */
  role?: "catalog" | "document" | "data";
  /** Whether its comments for translators need no tag. */
  isMarkup?: true;
  /** The language that projects freely mix it with. */
  family?: string;
  /** Whether its texts are looked up in the catalogs of the code that loads it, in any language. */
  joinsCode?: true;
  /** What the `#!` line of such a script names. */
  interpreter?: RegExp;
  /** The format flags that suggest it, such as `c` for `c-format`. */
  formats?: string;
  /** `msgkit init` tries it on files of unknown kinds. Of two that do as well, the lower rank wins. */
  trialRank?: number;
}

const c = () => import("./languages/c/language.ts");
const typescript = () => import("./languages/javascript/typescript.ts");
const xml = () => import("./languages/xml.ts");
const kdeXml = () => import("./embedded/kde_xml.ts");
const wordPress = () => import("./embedded/values/wordpress.ts");
const catalogs = () => import("./languages/catalogs.ts");

/** A kind that has a reader, or is refused, goes by the name that `--language` takes. */
export const FILE_KINDS = {
  "C": { endings: "c h", formats: "c", trialRank: 8, load: async () => (await c()).cReader },
  "C++": {
    endings: "C c++ cc cxx cpp hh hxx hpp",
    family: "C",
    load: async () => (await c()).cppReader,
  },
  "ObjectiveC": {
    endings: "m",
    moreEndings: "mm",
    family: "C",
    load: async () => (await c()).objectiveCReader,
  },
  "Python": {
    endings: "py",
    moreEndings: "pyw pyi",
    interpreter: /\b(?:python|pypy)/i,
    formats: "python python-brace",
    trialRank: 9,
    load: async () => (await import("./languages/python/language.ts")).pythonReader,
  },
  "JavaScript": {
    endings: "js jsx mjs cjs",
    interpreter: /\b(?:node|gjs|deno|bun)\b/,
    formats: "javascript",
    trialRank: 7,
    load: async () => (await import("./languages/javascript/language.ts")).javascriptReader,
  },
  "TypeScript": {
    endings: "ts mts cts",
    family: "JavaScript",
    load: async () => (await typescript()).typescriptReader,
  },
  "TSX": { endings: "tsx", family: "JavaScript", load: async () => (await typescript()).tsxReader },
  "Shell": {
    endings: "sh bash",
    interpreter: /\b(?:ba|da|k|z|a)?sh\b/,
    formats: "sh",
    trialRank: 11,
    load: async () => (await import("./languages/shell/language.ts")).shellReader,
  },
  "Perl": {
    endings: "pl PL pm perl cgi",
    interpreter: /\bperl/i,
    formats: "perl",
    trialRank: 12,
    load: async () => (await import("./languages/perl/language.ts")).perlReader,
  },
  "PHP": {
    endings: "php php3 php4",
    moreEndings: "phtml",
    interpreter: /\bphp/,
    formats: "php",
    trialRank: 6,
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
  "Lua": {
    endings: "lua",
    interpreter: /\blua/,
    formats: "lua",
    trialRank: 10,
    load: async () => (await import("./languages/lua.ts")).luaReader,
  },
  "Tcl": {
    endings: "tcl",
    interpreter: /\b(?:wish|tclsh)/,
    formats: "tcl",
    load: async () => (await import("./languages/tcl/language.ts")).tclReader,
  },
  "Vue": {
    endings: "vue",
    family: "JavaScript",
    load: async () => (await import("./embedded/vue.ts")).vueReader,
  },
  "Svelte": {
    endings: "svelte",
    family: "JavaScript",
    load: async () => (await import("./embedded/svelte.ts")).svelteReader,
  },
  "Django": {
    trialRank: 5,
    load: async () => (await import("./embedded/django/reader.ts")).djangoReader,
  },
  "Jinja": {
    endings: "jinja jinja2 j2",
    trialRank: 4,
    load: async () => (await import("./embedded/jinja/reader.ts")).jinjaReader,
  },
  "Twig": {
    moreEndings: "twig",
    joinsCode: true,
    load: async () => (await import("./embedded/twig/reader.ts")).twigReader,
  },
  "Smarty": {
    moreEndings: "smarty",
    sharedEndings: "tpl html htm",
    fits: isSmarty,
    load: async () => (await import("./embedded/smarty/reader.ts")).smartyReader,
  },
  "Blade": {
    moreEndings: "blade.php",
    family: "PHP",
    load: async () => (await import("./embedded/blade/reader.ts")).bladeReader,
  },
  "QML": {
    moreEndings: "qml",
    joinsCode: true,
    load: async () => (await import("./languages/qml.ts")).qmlReader,
  },
  "XRC": {
    moreEndings: "xrc",
    joinsCode: true,
    isMarkup: true,
    load: async () => (await import("./embedded/xrc.ts")).xrcReader,
  },
  "Blueprint": {
    endings: "blp",
    isMarkup: true,
    load: async () => (await import("./embedded/blueprint.ts")).blueprintReader,
  },
  "QtDesigner": {
    sharedEndings: "ui",
    fits: hasRoot(/^ui$/i),
    load: async () => (await kdeXml()).qtDesignerReader,
  },
  "KConfig": {
    sharedEndings: "kcfg",
    fits: hasRoot(/^kcfg$/),
    load: async () => (await kdeXml()).kconfigReader,
  },
  "KXMLGUI": {
    sharedEndings: "rc",
    fits: hasRoot(/^(?:gui|kpartgui|kpartplugin)$/i),
    isMarkup: true,
    load: async () => (await kdeXml()).kxmlguiReader,
  },
  "WordPressBlock": {
    names: /^block\.json$/,
    joinsCode: true,
    isMarkup: true,
    load: async () => (await wordPress()).blockJsonReader,
  },
  "WordPressTheme": {
    names: /^theme\.json$/,
    isMarkup: true,
    load: async () => (await wordPress()).themeJsonReader,
  },
  "Desktop": {
    endings: "desktop",
    isMarkup: true,
    trialRank: 3,
    load: async () => (await import("./languages/desktop.ts")).desktopReader,
  },
  "Glade": { trialRank: 1, load: async () => (await xml()).gladeReader },
  "GSettings": { trialRank: 2, load: async () => (await xml()).gsettingsReader },
  "PO": { endings: "po pot", role: "catalog", load: async () => (await catalogs()).poReader },
  "JavaProperties": {
    endings: "properties",
    role: "catalog",
    load: async () => (await catalogs()).propertiesReader,
  },
  "NXStringTable": {
    endings: "strings",
    role: "catalog",
    load: async () => (await catalogs()).stringTableReader,
  },

  // For these two, embedded/by_content.ts picks the reader.
  "XML with ITS rules": {
    sharedEndings: "ui glade kcfg metainfo.xml appdata.xml gschema.xml",
    isMarkup: true,
  },
  "Page": {
    sharedEndings: "html htm xhtml txt text xml svg rss atom ics csv tex eml email mjml tpl tmpl " +
      "template djhtml djt njk",
    fits: (text, keywords) => templateSigns(text, keywords) !== undefined,
  },

  "Scheme": { endings: "scm", isRefused: true, tool: "Scheme" },
  "Guile": { isRefused: true },
  "Lisp": { endings: "lisp", isRefused: true, tool: "Lisp" },
  "EmacsLisp": { endings: "el", isRefused: true, tool: "Lisp" },
  "librep": { endings: "jl", isRefused: true },
  "Ruby": { endings: "rb", isRefused: true, tool: "Ruby" },
  "awk": { endings: "awk gawk twjr", isRefused: true, tool: "awk" },
  "Modula-2": { endings: "mod def", isRefused: true },
  "D": { endings: "d", isRefused: true, tool: "D" },
  "OCaml": { endings: "ml", isRefused: true, tool: "OCaml" },
  "Smalltalk": { endings: "st", isRefused: true },
  "GCC-source": { isRefused: true },
  "YCP": { endings: "ycp", isRefused: true },
  "RST": { endings: "rst", isRefused: true },
  "RSJ": { endings: "rsj", isRefused: true },

  "reStructuredText": { moreEndings: "rst", role: "document", tool: "Sphinx" },
  "Markdown": { moreEndings: "md markdown", role: "document", tool: "Markdown" },
  "MDX": { moreEndings: "mdx", tool: "Markdown" },
  "AsciiDoc": { moreEndings: "adoc asciidoc", role: "document", tool: "AsciiDoc" },
  "Mallard and DocBook": { moreEndings: "page docbook", tool: "itstool" },
  "Manual": { moreEndings: "1 2 3 4 5 6 7 8 man pod sgml texi tex", tool: "po4a" },
  "Elixir": { moreEndings: "ex exs eex heex leex", tool: "Elixir" },
  "Erlang": { moreEndings: "erl hrl", tool: "Erlang" },
  "Ruby's templates": { moreEndings: "erb haml slim rake", tool: "Ruby" },
  "Godot": { moreEndings: "gd tscn tres", tool: "Godot" },
  "Kotlin": { moreEndings: "kt", tool: "Kotlin" },
  "Scala": { moreEndings: "scala", tool: "Scala" },
  "Clojure": { moreEndings: "clj cljs cljc", tool: "Clojure" },
  "Swift": { moreEndings: "swift", tool: "Swift" },
  "Dart": { moreEndings: "dart", tool: "Dart" },
  "Haskell": { moreEndings: "hs", tool: "Haskell" },
  "Pascal": { moreEndings: "pas pp lfm dfm", tool: "Pascal" },
  "R": { moreEndings: "r", tool: "R" },
  "Handlebars": { moreEndings: "hbs", tool: "Handlebars" },
  "Mako": { moreEndings: "mako", tool: "Mako" },

  // These have no tool of their own, so a trial may find a language that suits them.
  "Included code": { moreEndings: "inc" },
  "Other markup": { moreEndings: "xml policy json", isMarkup: true },

  "Copy of code or messages": {
    moreEndings: "po pot po~ pot~ mo gmo patch diff orig rej map log",
    names: /^(?:changelog|news)(?:[-.](?:pre-)?\d.*|\.txt)?$/i,
    role: "data",
  },
  "Build description": {
    moreEndings: "lock sum",
    names: /^(?:meson\.build|configure\.ac|go\.mod)$/,
    role: "data",
  },
  "Binary": {
    moreEndings:
      "png jpg jpeg gif webp ico svgz pdf woff woff2 ttf otf zip gz xz jar mp3 mp4 ogg wav",
    role: "data",
  },
} satisfies Record<string, FileKind>;
