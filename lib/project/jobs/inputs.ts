import type { Catalog } from "../../catalog/catalog.ts";
import { catalogError } from "../../catalog/diagnostic.ts";
import { type KeyTexts, readKeyTexts } from "../../check/keys/key_texts.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { mendTwins } from "../../syntax/po/edit/twins.ts";
import { readPo } from "../../syntax/po/read/parse.ts";
import { readCatalogFile } from "../sets/read_catalog.ts";
import type { TemplateSource } from "./job.ts";

/** What the jobs of one thread share, so that a template is read and laid out once. */
export class JobInputs {
  readonly files: FileSystem;
  private recent: { name: string; fact: unknown } | undefined;
  private readonly templates = new Map<string, Catalog>();
  private readonly known = new Map<string, unknown>();

  constructor(files: FileSystem) {
    this.files = files;
  }

  /** What `learn` gives. It runs once for each name, however many jobs ask. */
  once<Fact>(name: string, learn: () => Fact): Fact {
    if (!this.known.has(name)) this.known.set(name, learn());
    return this.known.get(name) as Fact;
  }

  /** Like `once`, but only the latest is kept, so memory does not grow with the project. */
  latest<Fact>(name: string, learn: () => Fact): Fact {
    if (this.recent?.name !== name) {
      // While the old one is held, the collector copies it along.
      this.recent = undefined;
      this.recent = { name, fact: learn() };
    }
    return this.recent.fact as Fact;
  }

  keyTexts(source: string, useFuzzy = false): KeyTexts {
    return this.once(
      `texts of ${source} ${useFuzzy}`,
      () => readKeyTexts(() => readCatalogFile(this.files, source), useFuzzy),
    );
  }

  template(
    { file, bytes, isCatalog = false }: TemplateSource,
    prepare: (template: Catalog) => Catalog = (same) => same,
  ): Catalog {
    if (!this.templates.has(file)) {
      if (!bytes && !this.files.status(file)) {
        const hint = "make it with msgkit extract, or name another with --template";
        throw catalogError("cannot-read", "the template does not exist", { file, hint });
      }
      const options = { file, keepHeader: true, allowDuplicates: isCatalog };
      const { messages: read } = readPo(bytes ?? this.files.readFile(file), options);
      // An obsolete twin in the source language is no reason to hold up the other languages.
      const messages = isCatalog ? mendTwins(read, { file }) : read;
      this.templates.set(file, prepare({ messages, file }));
    }
    return this.templates.get(file)!;
  }
}
