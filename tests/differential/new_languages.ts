// msginit, on languages whose plural rule GNU knows. For the others we add CLDR's.

import { sample, sampleText } from "../support/catalogs.ts";
import type { Case } from "./compare.ts";

const LOCALES =
  "be bg ca cs da de_DE.UTF-8 de_AT el en_GB en@quot eo es et fi fo fr ga he hr hu it ja_JP ko " +
  "lt lv nb nl nn no_NO pl pt pt_BR ro ru sk sl sr_RS@latin sv tr uk vi xx";

const COMMENTS =
  "# SOME DESCRIPTIVE TITLE.\n# Copyright (C) YEAR THE PACKAGE'S COPYRIGHT HOLDER\n" +
  "# FIRST AUTHOR <EMAIL@ADDRESS>, YEAR.\n";
const configure = "PACKAGE_NAME='GNU hi'\nPACKAGE_VERSION='3.0'\n";
const TEMPLATES = [
  COMMENTS + sampleText("app.pot"),
  COMMENTS +
  sampleText("app.pot").replace("CHARSET", "UTF-8").replace("sample 1.1", "PACKAGE VERSION"),
  COMMENTS + sampleText("app.pot").replace("sample 1.1", "my app"),
  sampleText("de.po"),
  'msgid "a"\nmsgid_plural "b"\nmsgstr[0] ""\n',
];

export function* newLanguageCases(): Generator<Case> {
  for (const [index, locale] of LOCALES.split(" ").entries()) {
    const files = {
      "app.pot": TEMPLATES[index % TEMPLATES.length],
      "de.po": sample("de.po"),
      configure,
    };
    const layout = [[], ["--no-wrap"], ["-w", "40"]][index % 3];
    yield { argv: ["msginit", "--no-translator", "--locale", locale, ...layout], files };
  }
}
