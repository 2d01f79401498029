import { groupBy } from "../../catalog/group_by.ts";
import { messageKey } from "../../catalog/message.ts";
import { isWithin, lastName, parentOf } from "../../files/paths.ts";
import { isLiteral } from "../sources/make_variables.ts";
import { readMakevars } from "../sources/makevars.ts";
import { foreignFolderOf } from "../sources/side_folders.ts";
import { type Evidence, readNewest } from "./evidence.ts";
import { ownGroups } from "./own_groups.ts";
import type { ProjectTree } from "./project_tree.ts";

/** Names for a folder that holds only templates. */
const TEMPLATE_FOLDER =
  /(?:^|\/)(?:templates?|pot|gettext|source|en(?:[-_]US)?)(?:\/LC_MESSAGES)?$/;

/** The catalogs of one domain. Its name is undefined if their paths do not tell. */
type Domain = Pick<Evidence, "folder" | "domain" | "catalogs">;

/** The template on disk that a domain follows. */
export function findTemplate(tree: ProjectTree, own: Domain): string | undefined {
  return tree.once(finderFor).find(own);
}

const finderFor = (tree: ProjectTree) => new TemplateFinder(tree);

class TemplateFinder {
  private readonly tree: ProjectTree;
  private readonly templates: string[];
  private readonly domains: Domain[];
  private readonly nearby = new Map<Domain, string | undefined>();
  private readonly keys = new Map<string, Set<string>>();

  constructor(tree: ProjectTree) {
    const groups = tree.once(ownGroups), catalogs = new Set(groups.flat().map(({ path }) => path));
    this.tree = tree;
    this.templates = tree.paths.filter((path) => path.endsWith(".pot") && !catalogs.has(path));
    this.domains = groups.flatMap((group) =>
      [...groupBy(group, ({ domain }) => domain)].map(([domain, own]) => (
        { folder: own[0].folder, domain, catalogs: own.map(({ path }) => path) }
      ))
    );
  }

  find(own: Domain): string | undefined {
    return this.findNearby(own) ?? this.findAnywhere(own);
  }

  private findNearby(own: Domain): string | undefined {
    if (!this.nearby.has(own)) this.nearby.set(own, this.inUsualPlaces(own));
    return this.nearby.get(own);
  }

  private inUsualPlaces(own: Domain): string | undefined {
    const { folder, domain } = own, above = parentOf(folder), ending = `/${domain}.pot`;
    const homeOf = (path: string) =>
      domain === undefined
        ? parentOf(path)
        : ("/" + path).endsWith(ending)
        ? path.slice(0, -ending.length) || "."
        : undefined;
    const places: ((home: string) => boolean)[] = [
      (home) => home === folder,
      (home) => isWithin(folder, home) && (domain !== undefined || TEMPLATE_FOLDER.test(home)),
      (home) => home === above,
      (home) => TEMPLATE_FOLDER.test(home) && parentOf(home) === above,
    ];
    const isInOtherSet = (path: string) =>
      this.domains.some((other) =>
        other.folder === homeOf(path) && (other.domain ?? domain) === domain
      );
    for (const [rank, fits] of places.entries()) {
      const found = this.templates
        .filter((path) => homeOf(path) !== undefined && fits(homeOf(path)!));
      const isSure = found.length === 1 &&
        (rank === 0 || domain !== undefined && !isInOtherSet(found[0]));
      // Another set's template may well have this domain's name, so only messages count.
      const [best] = isSure ? found : this.alike(found, { ...own, domain: undefined });
      if (best) return best;
    }
    return undefined;
  }

  /** Far away or under another name, only its messages show whose a template is. */
  private findAnywhere(own: Domain): string | undefined {
    const { folder, domain, catalogs } = own;
    const candidates = this.templates.filter((path) => !foreignFolderOf(path));
    if (candidates.length === 0) return undefined;
    const others = this.domains.filter((other) =>
      other.folder !== folder || domain !== undefined && (other.domain ?? domain) !== domain
    );
    const taken = new Set(others.map((other) => this.findNearby(other)));
    const free = candidates.filter((path) => !taken.has(path));
    if (catalogs.length === 0) {
      // There are no messages to compare, so a name that is known must fit.
      const name = domain ?? readMakevars(this.tree.files, folder).get("DOMAIN");
      const above = free.filter((path) =>
        isWithin(parentOf(path), folder) &&
        (name === undefined || !isLiteral(name) || lastName(path) === name + ".pot")
      );
      return above.length === 1 && others.length === 0 ? above[0] : undefined;
    }
    const rivals = others.filter((other) => this.findNearby(other) === undefined);
    return this.alike(free, own).find((path) =>
      rivals.every((rival) => this.likeness(path, rival) <= this.likeness(path, own))
    );
  }

  /** The templates that may be a domain's, the likeliest first. */
  private alike(templates: string[], own: Domain): string[] {
    return templates.map((path) => ({ path, likeness: this.likeness(path, own) }))
      .filter(({ likeness }) => likeness > 0).sort((a, b) => b.likeness - a.likeness)
      .map(({ path }) => path);
  }

  /**
   * The share of their messages that a template and the catalogs have in common, or 0 if that is
   * under half of either. With the domain's name on the template, half of the smaller is enough.
   */
  private likeness(template: string, own: Domain): number {
    const offered = this.keysOf([template]), known = this.keysOf(own.catalogs);
    const shared = [...offered].filter((key) => known.has(key)).length;
    const larger = Math.max(offered.size, known.size), smaller = Math.min(offered.size, known.size);
    const isEnough = shared > 0 && 2 * shared >= (isNamedAfter(template, own) ? smaller : larger);
    return isEnough ? shared / larger : 0;
  }

  private keysOf(paths: string[]): Set<string> {
    const [first] = paths;
    if (!this.keys.has(first)) {
      this.keys.set(first, new Set(readNewest(this.tree.files, paths).messages.map(messageKey)));
    }
    return this.keys.get(first)!;
  }
}

function isNamedAfter(template: string, { domain }: Domain): boolean {
  return domain !== undefined && lastName(template) === domain + ".pot";
}
