import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { bundlePath } from "../../tools/build.ts";
import { noticeComment, noticesIn } from "../../tools/release/notices.ts";
import { Workspace } from "../support/workspace.ts";

const titles = (text: string) =>
  [...text.matchAll(/^== (.*?)(?: [\d.]+)? ==$/gm)].map(([, title]) => title);

Deno.test("each bundle ends with the licences of just what it holds", () => {
  const [small, whole] = ["msgen", "msgkit"].map((name) =>
    noticesIn(Deno.readTextFileSync(bundlePath(name)))
  );
  assertEquals(titles(small), [
    "msgkit",
    "Deno's standard library (@std)",
    "Tables derived from Unicode's data",
  ]);
  for (
    const name of [
      "@babel/parser",
      "slimdom",
      "fontoxpath",
      "prsc",
      "Deno's standard library (@std)",
    ]
  ) {
    assert(titles(whole).includes(name), name);
  }
  assertStringIncludes(whole, "UNICODE LICENSE V3");
  assert(/^[\n -~]*$/.test(whole));
});

Deno.test("the bundle is ASCII, which V8 holds in one byte for each character", () => {
  assertEquals(
    Deno.readTextFileSync(bundlePath("msgkit")).match(/[\x80-\uffff].{0,20}/)?.[0],
    undefined,
  );
});

Deno.test("a new package's licence is found, and one without a licence stops the build", () => {
  using folder = new Workspace({
    "a/package.json": '{ "name": "a", "version": "1.0" }',
    "a/COPYING": "© A */",
    "b/package.json": '{ "name": "b" }',
  });
  const notice = (source: string) =>
    noticeComment({ sources: [source], sourcesContent: [""] }, folder.root);
  assert(notice("a/src/index.ts").endsWith("== a 1.0 ==\n\n(c) A * /\n*/\n"));
  assertStringIncludes(
    notice("https://jsr.io/@std/fs/1.0.0/exists.ts"),
    "Copyright the Deno authors",
  );
  assertThrows(() => notice("b/index.js"), Error, "no licence");
});
