// The rules for formats whose own packages have not installed any.

import type { LocatingRule } from "./locate.ts";
import type { ItsRules } from "./rules.ts";
import type { MetainfoRules } from "./search.ts";

export function builtInLocatingRules(): LocatingRule[] {
  const metainfo = [{ localName: "component", target: "metainfo.its" }];
  const builder = { localName: "interface", target: "gtkbuilder.its" };
  const glade2 = { localName: "glade-interface", target: "glade2.its" };
  const glade1 = { localName: "GTK-Interface", target: "glade1.its" };
  const schemas = [{ localName: "schemalist", target: "gsettings.its" }];
  return [
    { name: "MetaInfo", pattern: "*.metainfo.xml", targets: metainfo },
    { name: "AppData", pattern: "*.appdata.xml", targets: metainfo },
    { name: "GSettings", pattern: "*.gschema.xml", targets: schemas },
    { name: "Glade", pattern: "*.ui", targets: [builder] },
    { name: "Glade", pattern: "*.glade", targets: [builder, glade2, glade1] },
    { name: "Glade", pattern: "*.glade2", targets: [glade2] },
  ];
}

/** The rules that stand for a target of {@link builtInLocatingRules}. */
export function builtInRules(target: string): ItsRules | undefined {
  switch (target) {
    case "metainfo.its":
      return metainfoRules("gettext");
    case "gsettings.its":
      return [
        ...translateOnly(["//summary", "//description", "//default[@l10n]"]),
        { selector: "//default", space: "trim" },
        { selector: "//default[@context]", contextPointer: "@context" },
      ];
    case "gtkbuilder.its":
      return [
        ...interfaceRules(
          TRUE_VALUES.map((value) => `//*[@translatable='${value}']`).join("|"),
          "//*[@comments]",
        ),
        { selector: "//*[@context]", contextPointer: "@context" },
      ];
    case "glade2.its":
      return [
        ...interfaceRules(
          "//property[@translatable='yes'] | //atkproperty[@translatable='yes']",
          "//property[@comments] | //atkproperty[@comments]",
        ),
        {
          selector: "//property[@context='yes']",
          contextPointer: "substring-before(., '|')",
          textPointer: "substring-after(., '|')",
        },
      ];
    case "glade1.its":
      return [
        ...translateOnly(GLADE_1_TEXTS.map((name) => "//" + name)),
        { selector: "/*", space: "preserve" },
      ];
  }
}

export function metainfoRules(kind: MetainfoRules): ItsRules {
  const inComponent = (paths: string[]) => paths.map((path) => "/component/" + path);
  const plain = [
    "name",
    "summary",
    "description",
    "developer_name",
    "screenshots/screenshot/caption",
  ];
  if (kind === "gettext") return translateOnly(inComponent(plain));
  const more = [
    "name_variant_suffix",
    "developer/name",
    "keywords/keyword",
    "releases/release/description",
    "agreement/agreement_section/name",
    "agreement/agreement_section/description",
  ];
  return [
    ...translateOnly(inComponent(plain.concat(more))),
    { selector: "//*[@translate='no'] | //*[@translatable='no']", translate: "no" },
  ];
}

const TRUE_VALUES = ["yes", "y", "t", "TRUE", "1"];

const GLADE_1_TEXTS = [
  "label",
  "title",
  "text",
  "format",
  "copyright",
  "comments",
  "preview_text",
  "tooltip",
];

function translateOnly(selectors: string[]): ItsRules {
  return [{ selector: "/*", translate: "no", escape: "no" }, {
    selector: selectors.join("|"),
    translate: "yes",
  }];
}

/** GTK looks strings up exactly as they are written. */
function interfaceRules(translatable: string, commented: string): ItsRules {
  return [
    ...translateOnly([translatable]),
    { selector: "/*", space: "preserve" },
    { selector: commented, note: { pointer: "@comments" } },
  ];
}
