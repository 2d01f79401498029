import { attempt, attemptAsync } from "../../../catalog/diagnostic.ts";
import { isLive } from "../../../catalog/message.ts";
import { isWithin, joinPath, parentOf } from "../../../files/paths.ts";
import { LOCALE_TREE_PATTERN } from "../../sets/path_pattern.ts";
import { runExtraction } from "../../sources/read_sources.ts";
import { extractionSettings } from "../../sources/settings.ts";
import { ownFiles } from "../../sources/side_folders.ts";
import { mappingAbove } from "../conventions/babel.ts";
import { declaredSettings } from "../conventions/conventions.ts";
import { DJANGO_DOMAINS } from "../conventions/django.ts";
import { type DjangoProject, djangoProject } from "../conventions/django_project.ts";
import type { ProjectTree } from "../project_tree.ts";
import { type Proposal, proposeNewSet } from "../propose_sets.ts";
import type { FirstSets } from "./framework.ts";

/** As `makemessages` has it: a set for each domain and each `locale` folder that has messages. */
export async function firstDjangoSets(
  tree: ProjectTree,
  chosen?: string,
): Promise<FirstSets | undefined> {
  // Flask's projects have a manage.py too.
  const manage = ownFiles(tree.named("manage.py")).find((path) =>
    /django/i.test(tree.read(path)?.text ?? "") || path === "manage.py" && !mappingAbove(tree, ".")
  );
  if (!manage) return undefined;
  const project = tree.once(djangoProject, manage);
  const main = project.localePaths?.[0] ?? joinPath(project.folder, "locale");
  const apps = appLocaleFolders(tree, project).filter((folder) => folder !== main);
  const proposals: Proposal[] = [];
  for (const domain of chosen === undefined ? DJANGO_DOMAINS.keys() : []) {
    // An app that gets no set stays a source of the one above, which will see its first message.
    const kept: Proposal[] = [];
    for (const folder of [...apps, main]) {
      const proposal = propose(tree, folder, domain, kept.map(({ evidence }) => evidence.folder));
      if (await hasMessages(tree, proposal)) kept.unshift(proposal);
    }
    proposals.push(...kept);
  }
  if (proposals.length === 0) proposals.push(propose(tree, main, chosen ?? "django", []));
  const first = proposals.find(({ evidence }) => evidence.folder === main)?.declared;
  if (first && project.settings && !project.localePaths) {
    first.notes = [...first.notes ?? [], `add ${main} to LOCALE_PATHS, so that Django loads it`];
  }
  return { proposals };
}

/** They may be empty, and so unknown to the tree. Inner ones come first. */
function appLocaleFolders(tree: ProjectTree, { folder, roots }: DjangoProject): string[] {
  const withCode = new Set(tree.paths.filter((path) => path.endsWith(".py")).map(parentOf));
  return ownFiles([...withCode].map((app) => joinPath(app, "locale"))).filter((path) =>
    isWithin(folder, path) && parentOf(path) !== folder &&
    !roots.some((root) => isWithin(root, path)) &&
    attempt(() => tree.files.status(path))?.kind === "folder"
  ).reverse();
}

function propose(tree: ProjectTree, folder: string, domain: string, others: string[]): Proposal {
  const alone = proposeNewSet(tree, folder, LOCALE_TREE_PATTERN, domain);
  const evidence = { ...alone.evidence, otherFolders: others };
  return { ...alone, evidence, declared: declaredSettings(tree, evidence) };
}

/** A fault counts as a message, so that the first extraction reports it. */
async function hasMessages({ files }: ProjectTree, { declared }: Proposal): Promise<boolean> {
  const { config } = declared, ignore = () => {};
  const run = await attemptAsync(() => {
    const { settings } = extractionSettings(files, ".", config, {}, ignore);
    return runExtraction(files, ".", config, settings, ignore);
  });
  return run?.extracted.some(isLive) ?? true;
}
