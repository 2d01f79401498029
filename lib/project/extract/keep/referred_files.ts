import { attempt } from "../../../catalog/diagnostic.ts";
import { groupBy } from "../../../catalog/group_by.ts";
import type { Message } from "../../../catalog/message.ts";
import { splitReference } from "../../../catalog/reference.ts";
import { ancestry, isWithin, joinPath, lastName, relativePath } from "../../../files/paths.ts";
import { namesBehind } from "../../search/references.ts";
import type { SearchScope } from "./search_scope.ts";

/** Follows references to files, however the tool that wrote them spelled the names. */
export class ReferredFiles {
  private readonly scope: SearchScope;
  private readonly here: string;
  /** The folders that a reference may start from. */
  private readonly bases: string[];
  private readonly resolved = new Map<string, string | undefined>();
  /** The name under which each file was read, by its real path. */
  private readAs: Map<string, string> | undefined;
  private sourcesByName: Map<string, string[]> | undefined;

  constructor(scope: SearchScope) {
    this.scope = scope;
    this.here = joinPath(scope.files.realPath("."), "");
    this.bases = [this.here, ...ancestry(scope.files.realPath(scope.folder))];
  }

  /** A message's references, by the file that they lead to. */
  of({ references }: Message): Map<string, string[]> {
    const referred = groupBy(references, (one) => this.resolve(splitReference(one).file) ?? "");
    referred.delete("");
    return referred;
  }

  /** The file that a name stands for, or else the closed folder or broken link that hides it. */
  resolve(name: string): string | undefined {
    if (!this.resolved.has(name)) {
      this.resolved.set(name, this.scope.accounted.has(name) ? name : this.find(name));
    }
    return this.resolved.get(name);
  }

  /** The name under which a file was read, if it was. */
  readName(path: string): string | undefined {
    const { files, accounted } = this.scope;
    if (accounted.has(path)) return path;
    this.readAs ??= new Map(
      [...accounted.keys()].map((read) => [attempt(() => files.realPath(read)) ?? read, read]),
    );
    return this.readAs.get(files.realPath(path));
  }

  private find(name: string): string | undefined {
    const { files, sources } = this.scope, names = namesBehind(name);
    const paths = names.flatMap((path) => this.bases.map((base) => joinPath(base, path)));
    // A reference may be any text, such as a name that is too long for the system.
    const file = paths.find((path) => attempt(() => files.status(path))?.kind === "file") ??
      this.sourceEndingIn(names[0]);
    if (file !== undefined) return this.readName(file) ?? this.shorten(file);
    const fromHere = paths.map((path) => relativePath(this.here, path));
    return sources.unreachableInProject().find((closed) =>
      fromHere.some((path) => isWithin(relativePath(".", closed), path))
    );
  }

  /** Another tool may have been run from a folder of its own. */
  private sourceEndingIn(name: string): string | undefined {
    const { sources, isElsewhere } = this.scope;
    this.sourcesByName ??= groupBy(sources.all(), lastName);
    const ending = "/" + name.replace(/^(?:\.\.?\/)+/, "");
    return this.sourcesByName.get(lastName(name))
      ?.find((path) => ("/" + path).endsWith(ending) && !isElsewhere(path));
  }

  private shorten(path: string): string {
    const real = this.scope.files.realPath(path);
    return real.startsWith(this.here) ? real.slice(this.here.length) : real;
  }
}
