import { groupBy } from "../../catalog/group_by.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { headerField, headerText } from "../../catalog/header.ts";
import { isLive, type Message, messageKey } from "../../catalog/message.ts";
import { charsetOf } from "../../charset/catalog_charset.ts";
import { convertMessage } from "../../charset/convert.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import type { HeaderSettings } from "../../extract/core/header.ts";
import { dayOf, peekField } from "../sets/peek_header.ts";
import { untranslated } from "../update/as_template.ts";

const DATE = "POT-Creation-Date";

/** Whether a catalog may have been merged with a later template than the one with this header. */
export function isAhead(catalog: Uint8Array, templateHeader: string): boolean {
  const [own, other] = [peekField(catalog, DATE), headerField(templateHeader, DATE)].map(dayOf);
  return own === undefined || other === undefined || own > other;
}

/** The live messages of the template, then those that only the catalogs have, as a template's. */
export function knownMessages(template: Catalog | undefined, catalogs: Catalog[]): Message[] {
  const known = new Map<string, Message>();
  for (const catalog of template ? [template, ...catalogs] : catalogs) {
    const charset = charsetOf(catalog.messages);
    for (const message of catalog.messages) {
      const key = messageKey(message);
      if (!isLive(message) || known.has(key)) continue;
      const source = catalog === template ? message : untranslated(message);
      known.set(key, convertMessage(source, charset, UTF_8, catalog.file));
    }
  }
  return [...known.values()];
}

/** The package's name and bug address, as most of the catalogs give them. */
export function knownHeaderSettings(catalogs: Catalog[]): HeaderSettings {
  const values = (name: string) =>
    catalogs.map(({ messages }) => headerField(headerText(messages) ?? "", name) ?? "");
  const names = values("Project-Id-Version")
    .map((value) => value.replace(/[ -](?:VERSION|v?\d+\.\d\S*)$| v?\d+$/, ""));
  return {
    packageName: commonest(names.filter((name) => name !== "PACKAGE" && name !== "PROJECT")),
    bugsAddress: commonest(values("Report-Msgid-Bugs-To").filter((to) => to !== "EMAIL@ADDRESS")),
  };
}

function commonest(values: string[]): string | undefined {
  const groups = [...groupBy(values.filter(Boolean), (value) => value).values()];
  return groups.sort((a, b) => b.length - a.length)[0]?.[0];
}
