import { assertEquals } from "@std/assert";
import { toFileUrl } from "@std/path";
import { format, Translator } from "../../runtime.ts";
import { inRepository } from "../../tools/support/repository.ts";
import { Workspace } from "../support/workspace.ts";

Deno.test("format fills placeholders in order, by position and by name", () => {
  assertEquals(format("%s has %d, %1$s; 100%%", "Ann", 0), "Ann has 0, Ann; 100%");
  assertEquals(format("%(a)s %(b)d {a}{b} %s", "x", { a: "", b: false }), " false false x");
  assertEquals(format("%s %s", new Error("no"), [1, 2]), "Error: no 1,2");
  assertEquals(format("{a}", Object.assign(Object.create(null), { a: 1 })), "1");
  assertEquals(
    format(
      "{a}",
      new (class {
        get a() {
          return 2;
        }
      })(),
    ),
    "2",
  );
});

Deno.test("values stay text, and a missing one leaves its placeholder", () => {
  assertEquals(format("{a} {b} %s %s", "%s", { a: "{b} $& %%", b: "$1" }), "{b} $& %% $1 %s %s");
  const text = "%s %3$d %0$s %(a)s {a} {constructor} {__proto__} {{b}} { b } %x 5%";
  assertEquals(format(text, { b: 1, a: undefined }), text);
  assertEquals(format("%s", null), "%s");
});

Deno.test("a look-up formats only when it is given values", () => {
  const t = new Translator(({ msgid }) => msgid === "Hi {a}" ? "{a}: 100%%" : undefined);
  assertEquals([t.gettext("Hi {a}"), t.gettext("Hi {a}", { a: 1 })], ["{a}: 100%%", "1: 100%"]);
  assertEquals(["Hi {a}", "5%%"].map(t.gettext), ["{a}: 100%%", "5%%"]);
  assertEquals(t.pgettext("c", "{a} %s", { a: 1 }), "1 %s");
  assertEquals(t.ngettext("one", "{n} more", 2, { n: 2 }), "2 more");
  assertEquals(t.npgettext("c", "{n} one", "more", 1, { n: 1 }), "1 one");
});

Deno.test("in TypeScript, a missing named value is an error", async () => {
  using folder = new Workspace({
    "use.ts": `
      import { Translator } from "${toFileUrl(inRepository("runtime.ts"))}";
      const t = new Translator(), any: string = "x";
      interface User { name: string; age: number }
      declare const user: User;
      t.gettext("Hi {name}, %(age)d {{no}} { no } %%(no)s {a, plural}", user);
      t.gettext("Hi {name}");
      t.gettext(any, { extra: 1 });
      export const all: string[] = ["a"].map(t.gettext);
      export const plain: (msgid: string) => string = t.gettext;
      t.gettext("Hi {name}", { nam: 1 });
      t.pgettext("{c}", "%(userName)s", {});
      t.ngettext("One", "{n} more", 2, {});
      t.npgettext("c", "{a}", "{a} {b_2}", 2, { a: 1 });`,
  });
  const { stderr } = await folder.spawn(Deno.execPath(), ["check", "--no-config", "use.ts"]);
  assertEquals([...stderr.matchAll(/at file:.*use\.ts:(\d+)/g)].map(([, line]) => +line), [
    11,
    12,
    13,
    14,
  ], stderr);
});

Deno.test("a translation may have the braces that its checks allow, unless the source has them", () => {
  const { gettext: _ } = new Translator(({ msgid }) =>
    msgid.startsWith("Hi") ? "{name:>10} :-{{ }}" : undefined
  );
  assertEquals(_("Hi {name}", { name: "Ada" }), "Ada :-{ }");
  assertEquals(_("{{name}} {name:>10} {name}", { name: "Ada" }), "{{name}} {name:>10} Ada");
});
