// The calls of extraction tools in the makefiles and scripts near a set.

import {
  foldersUpFrom,
  isWithin,
  joinPath,
  lastName,
  nameAfterSlash,
  parentOf,
} from "../../../files/paths.ts";
import {
  expandVariables,
  isLiteral,
  joinContinuedLines,
  makeVariables,
  shellVariables,
} from "../../sources/make_variables.ts";
import { feeding, type ShellCommand, shellCommands } from "../../sources/shell_commands.ts";
import type { Evidence } from "../evidence.ts";
import type { ProjectTree } from "../project_tree.ts";
import { resolve } from "./tree_paths.ts";

export interface ToolCall {
  tool: "xgettext" | "pybabel" | "makemessages";
  script: string;
  /** What follows the tool's name. */
  words: string[];
  input: ShellCommand[];
  /** The folders that it may be run in, the likeliest first. */
  folders: string[];
}

const SCRIPT =
  /^(?:(?:GNUm|[Mm])akefile(?:\.am|\.in)?|[Jj]ustfile|tox\.ini|package\.json|(?!Messages\.sh).*\.(?:sh|mk))$/;
const SCRIPT_FOLDERS = ["scripts", "script", "tools", "bin", "make", "build-aux", "utils"];
const XGETTEXT = /(?:^[@+-]*|[/)}])(?:xgettext(?:\.exe)?|\$[({]?XGETTEXT[)}]?|@XGETTEXT@)$/;

/** Nearest first. */
export function callsNear(tree: ProjectTree, { folder }: Evidence): ToolCall[] {
  return foldersUpFrom(folder).flatMap((one) => tree.once(callsFrom, one));
}

function callsFrom(tree: ProjectTree, folder: string): ToolCall[] {
  return [folder, ...SCRIPT_FOLDERS.map((name) => joinPath(folder, name))]
    .flatMap((one) => tree.filesIn(one)).filter((path) => SCRIPT.test(lastName(path)))
    .flatMap((path) => callsIn(path, tree.read(path)?.text ?? "", folder));
}

function callsIn(script: string, content: string, home: string): ToolCall[] {
  if (!/xgettext|pybabel|makemessages/i.test(content)) return [];
  const isJson = script.endsWith(".json"), isShell = script.endsWith(".sh");
  const text = isJson ? packageScripts(content) : content.replace(/\{toxinidir\}/g, ".");
  const variables = isShell ? shellVariables(text) : makeVariables(text), calls: ToolCall[] = [];
  let target = "$@", entered: string | undefined;
  for (const line of joinContinuedLines(text).split("\n")) {
    // Only a shell script stays in a folder from line to line.
    if (!isShell) {
      entered = undefined;
      target = /^([^\s:=#]+)[ \t]*:(?!=)/.exec(line)?.[1] ?? target;
    }
    if (!/xgettext|pybabel|makemessages|\bcd\s/i.test(line)) continue;
    const commands = shellCommands(expandVariables(line.replaceAll("$@", () => target), variables));
    commands.forEach(({ words }, index) => {
      if (/^@?cd$/.test(words[0]) && words[1] && isLiteral(words[1])) {
        entered = resolve(entered ?? home, words[1]);
      }
      const at = words.findIndex((word, at) =>
        XGETTEXT.test(word) || word === "makemessages" ||
        /\bpybabel$/.test(word) && words[at + 1] === "extract"
      );
      const isRun = at >= 0 && words[at + 1] !== "=" &&
        !words.slice(0, at).some((word) => /^@?(?:echo|printf|which|type|command|=)$/.test(word));
      if (!isRun) return;
      const tool = XGETTEXT.test(words[at])
        ? "xgettext"
        : words[at] === "makemessages"
        ? "makemessages"
        : "pybabel";
      calls.push({
        tool,
        script,
        words: words.slice(at + (tool === "pybabel" ? 2 : 1)),
        input: feeding(commands, index),
        folders: entered ? [entered] : [home, parentOf(script)],
      });
    });
  }
  return calls;
}

function packageScripts(json: string): string {
  try {
    return Object.values(JSON.parse(json).scripts).filter((one) => typeof one === "string")
      .join("\n");
  } catch {
    return "";
  }
}

/** How a call belongs to a set. */
export interface Claim {
  /** Where it runs. */
  folder: string;
  /** The file that it writes, if that is surely the set's template. */
  template?: string | undefined;
}

/** Undefined unless a call that writes `output` is for this set. */
export function claim(
  set: Evidence,
  folders: string[],
  output: string | undefined,
): Claim | undefined {
  const name = nameAfterSlash(output ?? ""), stem = name.replace(/\.pot?$/, "");
  const isNamed = stem === set.domain || name === lastName(set.template ?? "/.");
  const isAlone = !set.otherFolders.includes(set.folder);
  for (const folder of folders) {
    const path = output === undefined ? undefined : resolve(folder, output);
    if (path === undefined || !isLiteral(parentOf(path))) continue;
    const isInSet = parentOf(path) === set.folder;
    if (
      path === set.template || isInSet && (isNamed || isAlone && !(set.template && isLiteral(name)))
    ) {
      return { folder, template: isLiteral(name) && name.endsWith(".pot") ? path : undefined };
    }
    if (set.otherFolders.some((other) => other !== "." && isWithin(other, path))) return undefined;
  }
  // It writes elsewhere, or to a place that we cannot tell. Then no other set may be as near.
  const depth = (folder: string) => foldersUpFrom(folder).length, [folder] = folders;
  const rivals = set.otherFolders
    .filter((other) => isWithin(folder, other) && depth(other) <= depth(set.folder));
  const isForAnother = !isNamed && isLiteral(name) && name.endsWith(".pot") && stem !== "messages";
  const isSure = rivals.every((other) => isNamed && other === set.folder);
  return isWithin(folder, set.folder) && isSure && !isForAnother ? { folder } : undefined;
}
