import type { CallStack } from "../../core/calls.ts";
import { GOTEXT, isKnownPackage, MEMBERS, packageName, SNAPCORE } from "./packages.ts";
import type { GoType } from "./types.ts";

/** Bounds each search through aliases and embedded types, which may form a circle. */
const MOST_STEPS = 16;

/** What the names of one file mean at the place being read. */
export class Scope {
  /** Whether to find the calls that gettext leaves out. */
  readonly findsAll: boolean;
  /** gettext knows no local names in methods, nor in literals outside functions. */
  isInPlainFunction = false;
  private readonly packages = new Map<string, string>();
  private readonly dotImports = new Set<string>();
  /** Methods are here too, as `Type.method`. */
  private readonly globals = new Map<string, GoType>();
  /** The meanings of each local name, the innermost last. */
  private readonly locals = new Map<string, GoType[]>();
  /** The names that each open block has declared. */
  private readonly blocks: string[][] = [];

  constructor(findsAll: boolean) {
    this.findsAll = findsAll;
  }

  get isTopLevel(): boolean {
    return this.blocks.length === 0;
  }

  enter(): void {
    this.blocks.push([]);
  }

  leave(): void {
    for (const name of this.blocks.pop()!) this.locals.get(name)!.pop();
  }

  import(path: string, alias = packageName(path)): void {
    if (alias !== ".") this.packages.set(alias, path);
    else if (path === GOTEXT || path === SNAPCORE) this.dotImports.add(path);
  }

  declare(name: string, type: GoType): void {
    if (this.isTopLevel) return void this.globals.set(name, type);
    if (!this.isInPlainFunction && !this.findsAll) return;
    this.blocks.at(-1)!.push(name);
    if (!this.locals.get(name)?.push(type)) this.locals.set(name, [type]);
  }

  /** As in gettext, no variable hides a package. */
  lookUp(name: string): GoType {
    const path = this.packages.get(name), meanings = this.locals.get(name);
    if (path !== undefined && !(this.findsAll && meanings?.length)) {
      return { kind: "package", name: path };
    }
    return meanings?.length ? meanings.at(-1) : { kind: "global", name };
  }

  /** The type behind any names. */
  resolve(type: GoType): GoType {
    for (let step = 0; type?.kind === "global" && step < MOST_STEPS; step++) {
      const { name } = type;
      type = this.globals.has(name) ? this.globals.get(name) : this.fromDotImport(name);
    }
    return type;
  }

  member(owner: GoType, name: string): GoType {
    for (const type of this.withEmbedded(owner)) {
      if (type?.kind === "package") return importedMember(type.name, name);
      const found = type?.kind === "members"
        ? type.members.get(name)
        : type?.kind === "imported"
        ? MEMBERS.get(`${type.name}.${name}`)
        : type?.kind === "global"
        ? this.globals.get(`${type.name}.${name}`)
        : undefined;
      if (found) return found;
    }
    return undefined;
  }

  /** The keyword that `name(…)` calls, or "". */
  functionKeyword(name: string, calls: CallStack): string {
    const qualified = this.findsAll ? [...this.dotImports].map((path) => `${path}.${name}`) : [];
    return [...qualified, name].find((one) => calls.isKeyword(one)) ?? "";
  }

  /** The keyword that `ownerName.name(…)` calls, or "". gettext takes no plain keyword for a method. */
  memberKeyword(owner: GoType, ownerName: string, name: string, calls: CallStack): string {
    const names = this.withEmbedded(owner).flatMap((type) =>
      (type?.kind === "package" || type?.kind === "imported") &&
        (this.findsAll || isKnownPackage(type.name))
        ? `${type.name}.${name}`
        : []
    );
    if (this.findsAll) names.push(`${ownerName}.${name}`);
    if (this.findsAll || owner?.kind === "package") names.push(name);
    // The type may be declared in another file. But too much else has a method named Get.
    if (this.findsAll && name !== "Get") {
      names.push(`${GOTEXT}.Locale.${name}`, `${SNAPCORE}.Catalog.${name}`);
    }
    return names.find((one) => calls.isKeyword(one)) ?? "";
  }

  /** The type by its name and by its meaning, then those whose members it has too. */
  private withEmbedded(owner: GoType): GoType[] {
    const types = [owner];
    for (let i = 0; i < types.length && types.length < MOST_STEPS; i++) {
      const type = types[i];
      if (type?.kind === "members") types.push(...type.embedded.slice(0, MOST_STEPS));
      else if (type?.kind === "global") {
        types.push(this.globals.get(type.name) ?? this.fromDotImport(type.name));
      }
    }
    return types;
  }

  private fromDotImport(name: string): GoType {
    const isSnapcore = name === "Catalog" || name === "TextDomain";
    const path = isSnapcore ? SNAPCORE : GOTEXT;
    return this.dotImports.has(path) ? importedMember(path, name) : undefined;
  }
}

function importedMember(path: string, name: string): GoType {
  return MEMBERS.get(`${path}.${name}`) ?? { kind: "imported", name: `${path}.${name}` };
}
