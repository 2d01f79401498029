// Makevars, configure.ac and intltool. Extraction reads Makevars itself, so most options stay there.

import { joinPath } from "../../../files/paths.ts";
import type { Arguments } from "../../../options/arguments.ts";
import { lineOptions } from "../../config/config.ts";
import { literal } from "../../sources/make_variables.ts";
import { readMakevars, xgettextWords } from "../../sources/makevars.ts";
import { shellCommands } from "../../sources/shell_commands.ts";
import type { ProjectTree } from "../project_tree.ts";
import { configOf, parseXgettext } from "../reading/xgettext_words.ts";
import type { Convention } from "./convention.ts";

const INTLTOOL_KEYWORDS = [
  "Q_:1g",
  "g_dgettext:2",
  "g_dngettext:2,3",
  "g_dpgettext:2g",
  "g_dpgettext2:2c,3",
];

export const fromAutotools: Convention = (tree, { folder, template }, known) => {
  const makevars = tree.read(joinPath(folder, "Makevars"));
  if (!makevars && !known.config.sources?.list) return undefined;
  const [configure] = tree.above(folder, "configure.ac", "configure.in");
  const script = configure?.text.replace(/^[ \t]*(?:dnl\b|#).*/gm, "") ?? "";
  const variables = readMakevars(tree.files, folder), names = packageNames(script);
  const expand = (value: string | undefined) =>
    literal(
      value?.replace(/\$[({](\w+)[)}]|@(\w+)@|\$(\w+)|\bAC_(PACKAGE_\w+)/g, (all, ...groups) =>
        names.get(groups.slice(0, 4).find(Boolean)) ?? all),
    );
  const isIntltool = /\b(?:IT|AC)_PROG_INTLTOOL\b/.test(script);
  const gettextPackage = /^[ \t]*GETTEXT_PACKAGE=["']?([^\s"']+)/m.exec(script)?.[1] ??
    macroArguments(script, "AC_SUBST", "\\[?GETTEXT_PACKAGE\\b")[1];
  names.set("GETTEXT_PACKAGE", expand(gettextPackage));
  const options = makevarsOptions(tree, folder);
  const unlessGiven = (option: string, variable: string, value: string | undefined) =>
    options.has(option) || literal(variables.get(variable)) ? undefined : value;
  // Without a template, the catalogs are all that the project keeps.
  const merging = template ? [] : shellCommands(variables.get("MSGMERGE_OPTIONS") ?? "");
  const mergeOptions = parseXgettext(merging.flatMap(({ words }) => words));
  const compiles = makevars || isIntltool || /\bAM_(?:GLIB_)?GNU_GETTEXT\b/.test(script);
  return {
    compiler: compiles ? "autotools" : undefined,
    domain: expand(variables.get("DOMAIN")) ?? names.get("GETTEXT_PACKAGE"),
    config: {
      packageName: unlessGiven("package-name", "PACKAGE", names.get("PACKAGE")),
      bugsAddress: unlessGiven(
        "msgid-bugs-address",
        "MSGID_BUGS_ADDRESS",
        names.get("PACKAGE_BUGREPORT"),
      ),
      keywords: isIntltool ? INTLTOOL_KEYWORDS : undefined,
      commentTags: options.has("add-comments")
        ? configOf(options).commentTags
        : isIntltool
        ? [""]
        : undefined,
      ...lineOptions(configOf(options), configOf(mergeOptions)),
    },
    readFrom: [makevars, configure].flatMap((file) => file?.path ?? []),
  };
};

export function makevarsOptions({ files }: ProjectTree, folder: string): Arguments {
  return parseXgettext(xgettextWords(readMakevars(files, folder)));
}

/** The variables that AC_INIT sets. */
function packageNames(script: string): Map<string, string | undefined> {
  const defined = (word: string) =>
    /^\w+$/.test(word) && macroArguments(script, "m4_define", `\\[?${word}\\b`)[1] || word;
  const [name, , bugs, given] = macroArguments(script, "AC_INIT").map(defined)
    .map((value) => value.includes("(") ? undefined : literal(value));
  // With one argument, the old AC_INIT names a source file.
  const isOld = macroArguments(script, "AC_INIT").length < 2;
  const automake = macroArguments(script, "AM_INIT_AUTOMAKE");
  const tarName = isOld
    ? automake.length > 1 ? literal(automake[0]) : undefined
    : given ?? name?.replace(/^GNU /, "").toLowerCase().replace(/\W/g, "-");
  return new Map([
    ["PACKAGE", tarName],
    ["PACKAGE_TARNAME", tarName],
    ["PACKAGE_NAME", isOld ? tarName : name],
    ["PACKAGE_BUGREPORT", bugs],
  ]);
}

/** The unquoted arguments of the first call of an m4 macro whose arguments match `start`. */
function macroArguments(script: string, macro: string, start = ""): string[] {
  const call = new RegExp(`\\b${macro}\\((?=\\s*${start})`).exec(script);
  if (!call) return [];
  const values = [""];
  let depth = 0;
  for (const character of script.slice(call.index + call[0].length)) {
    if ("([".includes(character)) depth++;
    if (")]".includes(character) && --depth < 0) {
      return values.map((value) => value.trim().replace(/^\[(.*)\]$/s, "$1").trim());
    }
    if (character === "," && depth === 0) values.push("");
    else values[values.length - 1] += character;
  }
  return [];
}
