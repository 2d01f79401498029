import { assertEquals } from "@std/assert";
import { checkPo } from "../../mod.ts";
import { header, places } from "../support/catalogs.ts";

function found(pair: string): string[] {
  const [path, language] = pair.split("=");
  return places(checkPo(header("UTF-8", `Language: ${language}\\n`), { file: `po/${path}.po` }));
}

Deno.test("a Language that is not the path's draws a warning at the field", () => {
  for (const pair of ["de=fr", "pt_BR=es_ES", "nb=nn", "de=French", "de/LC_MESSAGES/app=EN-us"]) {
    assertEquals(found(pair), ["2:50 language-mismatch"], pair);
  }
});

Deno.test("other names for the language, and names that say nothing, are passed", () => {
  const pairs = `da=Danish es_MX=es_ES no=nb nn=no de= he=iw in=id fil=tl ro=mo ckb=ku pt_BR=pt-br
    de=DE de=deu de=Deutsch de=LANGUAGE zh_Hans=zh_CN sr@latin=sr_RS app=fr de=??`;
  for (const pair of pairs.split(/\s+/)) assertEquals(found(pair), [], pair);
});
