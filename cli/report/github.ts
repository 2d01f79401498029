import { describePlace, type Diagnostic, escapeControls } from "../../lib/catalog/diagnostic.ts";
import { ancestry, joinPath } from "../../lib/files/paths.ts";
import { HOST_FILES } from "../io/host_files.ts";
import { splitPath } from "../io/paths.ts";
import { host } from "../host/current.ts";

type Annotation = Omit<Diagnostic, "severity"> & { severity: Diagnostic["severity"] | "notice" };

/** A workflow command of GitHub Actions. Its escapes keep any text on the one line. */
export function githubAnnotation(
  { severity, code, message, hint, file, line, column }: Annotation,
): string {
  const escape = (text: string, special: RegExp) =>
    escapeControls(text.replace(special, encodeURIComponent));
  const properties = Object.entries({ file, line, col: column, title: code })
    .flatMap(([name, value]) =>
      value === undefined ? [] : `${name}=${escape(String(value), /[%\r\n:,]/g)}`
    );
  // GitHub shows only ten annotations of a severity for a step, and its log has only their text.
  const placed = file === undefined ? message : `${describePlace({ file, line })}: ${message}`;
  const text = escape(hint ? `${placed}\n${hint}` : placed, /[%\r\n]/g);
  return `::${severity} ${properties.join(",")}::${text}\n`;
}

/** GitHub finds a file by its path in the repository, whichever folder the step ran in. */
export function inRepository(diagnostic: Annotation): Annotation {
  if (diagnostic.file === undefined) return diagnostic;
  const path = absolute(diagnostic.file), workspace = host.env.get("GITHUB_WORKSPACE");
  const folders = ancestry(path).slice(1);
  const depth = workspace ? folders.indexOf(joinPath(absolute(workspace), "")) : -1;
  const isRepository = (folder: string) => HOST_FILES.status(folder + ".git") !== undefined;
  // A workflow may check out into a subfolder of its workspace, and submodules lie deeper still.
  const top = depth < 0
    ? folders.find(isRepository)
    : folders.slice(0, depth + 1).findLast(isRepository) ?? folders[depth];
  return top === undefined ? diagnostic : { ...diagnostic, file: path.slice(top.length) };
}

/** The file need not exist, and may be a link. */
function absolute(path: string): string {
  if (HOST_FILES.status(path)?.kind === "folder") return HOST_FILES.realPath(path);
  const [folder, name] = splitPath(path.replace(/[\\/]+$/, ""));
  return name === "" ? path : joinPath(absolute(folder || "."), name);
}
