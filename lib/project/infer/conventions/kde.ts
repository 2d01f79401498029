// KDE: the Messages.sh that writes `$podir/DOMAIN.pot`, or else the signs of its library.

import { endingOf, foldersUpFrom } from "../../../files/paths.ts";
import { lineOptions, type ValuesConfig } from "../../config/config.ts";
import { KDE_BUILD } from "../../sources/frameworks.ts";
import {
  expandVariables,
  joinContinuedLines,
  shellVariables,
} from "../../sources/make_variables.ts";
import { feeding, type ShellCommand, shellCommands } from "../../sources/shell_commands.ts";
import type { ProjectTree, TextFile } from "../project_tree.ts";
import { globsOf, joinGlobs } from "../reading/file_words.ts";
import { configOf, parseXgettext } from "../reading/xgettext_words.ts";
import type { Convention, Declared } from "./convention.ts";

export const fromKde: Convention = (tree, { folder, domain }) => {
  const scripts = tree.once(scriptsByDomain).get(domain ?? "") ?? [];
  const [script] = foldersUpFrom(folder)
    .flatMap((above) => scripts.filter((one) => foldersUpFrom(one.folder).includes(above)));
  if (script) return { compiler: "CMake", ...readScript(tree, script, domain!) };
  const build = tree.above(folder, ...KDE_BUILD.files).find(({ text }) =>
    KDE_BUILD.sign.test(text)
  );
  return build && { config: { library: "kde" }, readFrom: [build.path] };
};

function scriptsByDomain(tree: ProjectTree): Map<string, TextFile[]> {
  const scripts = new Map<string, TextFile[]>();
  for (const file of tree.named("Messages.sh").flatMap((path) => tree.read(path) ?? [])) {
    const text = expandVariables(joinContinuedLines(file.text), shellVariables(file.text));
    for (const [, domain] of text.matchAll(/\$\{?podir\}?"?\/([\w.+-]+)\.pot/g)) {
      scripts.set(domain, [...scripts.get(domain) ?? [], { ...file, text }]);
    }
  }
  return scripts;
}

function readScript(
  tree: ProjectTree,
  { path, folder, text }: TextFile,
  domain: string,
): Partial<Declared> {
  const commands = shellCommands(text), readFrom = [path];
  const calls = commands.flatMap(({ words }, index) => {
    const at = words.findIndex((word) => /^\$\{?(?:XGETTEXT|EXTRACT)\w*\}?$/.test(word));
    if (at < 0) return [];
    const args = parseXgettext(words.slice(at + 1)), input = feeding(commands, index);
    return { tool: words[at].replace(/\W/g, ""), words: words.slice(at + 1), args, input };
  });
  const own = calls.filter(({ args }) => args.value("output")?.endsWith(`/${domain}.pot`));
  if (own.some(({ tool }) => tool === "EXTRACT_TR_STRINGS")) {
    return { extractor: "Qt Linguist", readFrom };
  }
  // $EXTRACTRC writes rc.cpp, which a call takes by its name or with a wildcard.
  const takesForms = own.some(({ args, input }) =>
    input.length > 0 || args.operands.some((word) => /(?:\brc|\*)\.cpp/.test(word))
  );
  const parts = calls.filter((call) =>
    own.includes(call) || takesForms && call.tool === "EXTRACTRC"
  )
    .map(({ args, input }) => globsOf(tree, folder, args.operands, input));
  const { include, exclude } = joinGlobs(parts);
  // These are QML's scripts, which call i18n() as it does.
  const scripted = include.filter((glob) => ["js", "mjs"].includes(endingOf(glob)));
  const languages = scripted.length > 0
    ? Object.fromEntries(scripted.map((glob) => [glob, "QML"]))
    : undefined;
  const values = calls.filter(({ tool }) => takesForms && tool === "EXTRACTATTR")
    .flatMap(({ words, input }) => attributeValues(tree, folder, words, input));
  const sources = parts.includes(undefined) || include.length === 0
    ? undefined
    : { include, exclude, languages, values, referencesFrom: folder };
  const given = own.map(({ args }) => configOf(args));
  const keywords = given.flatMap(({ keywords }) => keywords ?? []);
  const commentTags = given.flatMap(({ commentTags }) => commentTags ?? []);
  return {
    config: { library: "kde", keywords, commentTags, sources, ...lineOptions(...given) },
    readFrom,
  };
}

/** `$EXTRACTATTR --attr=ELEMENT,ATTRIBUTE[,CONTEXT] FILE...` */
function attributeValues(
  tree: ProjectTree,
  folder: string,
  words: string[],
  input: ShellCommand[],
): ValuesConfig[] {
  const operands = words.filter((word) => !word.startsWith("-"));
  const globs = globsOf(tree, folder, operands, input)?.include ?? [];
  return words.flatMap((word) => {
    const [, element, name, context] = /^--attr=([^,]+),([^,]+)(?:,(.+))?$/.exec(word) ?? [];
    const comment = `i18n: tag ${element} attribute ${name}`, paths = [`**/${element}/@${name}`];
    return element ? globs.map((files) => ({ files, paths, context, comment })) : [];
  });
}
