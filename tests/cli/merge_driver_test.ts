import { assertEquals, assertStringIncludes } from "@std/assert";
import { parsePo } from "../../mod.ts";
import { entry, header, sampleText } from "../support/catalogs.ts";
import { commandPath, hasProgram, Workspace } from "../support/workspace.ts";

const BASE = sampleText("de.po");
const ignore = !hasProgram("git");

/** A repository whose branches main and other have each changed a catalog. */
async function diverged(ours: string, theirs: string, name = "de.po") {
  const folder = new Workspace({ [name]: BASE, ".gitattributes": "*.po merge=po -text\n" });
  const driver = `'${commandPath("msgkit").replaceAll("\\", "/")}' merge-driver %O %A %B %P`;
  const settings = [
    "user.name=test",
    "user.email=test@example.org",
    "commit.gpgsign=false",
    `merge.po.driver=${driver}`,
    "merge.po.recursive=po-ancestors",
    `merge.po-ancestors.driver=${driver.replace("%O", "--ancestors %O")}`,
  ];
  const git = (line: string) =>
    folder.spawn("git", [...settings.flatMap((setting) => ["-c", setting]), ...line.split(" ")]);
  for (const line of ["init -b main", "add .", "commit -m base", "checkout -b other"]) {
    await git(line);
  }
  folder.write(name, theirs);
  for (const line of ["commit -am theirs", "checkout main"]) await git(line);
  folder.write(name, ours);
  await git("commit -am ours");
  return { folder, git };
}

const revised = (text: string, day: string) => text.replace("2026-01-06", "2026-02-" + day);
const rewrapped = (text: string) =>
  text.replace('"Die Datei speichern"', '""\n"Datei "\n"sichern"');

for (const command of ["merge other -m merged", "rebase other"]) {
  Deno.test(
    `git ${command.split(" ")[0]} joins changes that clash as text, keeping each side's lines`,
    { ignore },
    async () => {
      const moved = (text: string) => text.replace("app.c:25", "app.c:26");
      const { folder, git } = await diverged(
        moved(revised(BASE, "01")),
        rewrapped(revised(BASE, "02")),
      );
      using _ = folder;
      const { code, stderr } = await git(command);
      assertEquals(code, 0, stderr);
      assertEquals(folder.text("de.po"), moved(rewrapped(revised(BASE, "02"))));
    },
  );
}

Deno.test(
  "git merge stops at two translations, and leaves a valid file with both",
  { ignore },
  async () => {
    const { folder, git } = await diverged(
      BASE.replace("Drucken", "Druck"),
      BASE.replace("Drucken", "Ausdrucken"),
    );
    using _ = folder;
    const { code, stderr } = await git("merge other");
    assertEquals([code, (await git("status --short")).stdout], [1, "UU de.po\n"]);
    assertStringIncludes(stderr, 'de.po: the two sides have different translations of "Print"');
    const { flags, msgstr } = parsePo(folder.bytes("de.po")).messages.at(-1)!;
    assertEquals([flags, msgstr[0].split("\n").filter((line) => line[0] !== "#")], [["fuzzy"], [
      "Druck",
      "Ausdrucken",
    ]]);
  },
);

Deno.test("a side that cannot be read leaves ours as it is", async () => {
  using folder = new Workspace({ base: "", ours: BASE, theirs: "<<<<<<< HEAD\n" });
  const stderr = await folder.failure("msgkit merge-driver base ours theirs");
  assertStringIncludes(stderr, "theirs:1:1: ");
  assertStringIncludes(stderr, "ours: nothing was merged");
  assertEquals(folder.text("ours"), BASE);
});

Deno.test("git merges a file named -x.po", { ignore }, async () => {
  const ours = (text: string) => text.replace("Drucken", "Druck");
  const { folder, git } = await diverged(ours(BASE), rewrapped(BASE), "-x.po");
  using _ = folder;
  const { code, stderr } = await git("merge other -m merged");
  assertEquals(code, 0, stderr);
  assertEquals(folder.text("-x.po"), ours(rewrapped(BASE)));
});

Deno.test("names may start with a dash, and options still work", async () => {
  using folder = new Workspace({ base: "", "-x.po": entry("a", "A"), theirs: entry("b", "B") });
  const line = "msgkit merge-driver base -x.po theirs ";
  assertStringIncludes(await folder.output(line + "--help"), "BASE OURS THEIRS");
  assertStringIncludes(await folder.output("msgkit merge-driver --version"), "msgkit");
  assertStringIncludes(await folder.failure("msgkit merge-driver -x"), "unknown option");
  assertEquals(folder.text("-x.po"), entry("a", "A"));
  for (const name of ["-h.po", "--help.po", "-x", "-- -x"]) {
    assertEquals(await folder.output(line + name), "");
  }
  assertEquals(parsePo(folder.bytes("-x.po")).messages.length, 2);
});

Deno.test("an ancestor that cannot be read counts as empty, with a warning", async () => {
  const [ours, theirs] = [entry("a", "A") + entry("b"), entry("a") + entry("b", "B")];
  using folder = new Workspace({ base: 'msgid "a', ours, theirs });
  const { code, stderr } = await folder.run("msgkit merge-driver base ours theirs de.po");
  assertEquals([code, folder.text("ours")], [0, entry("a", "A") + entry("b", "B")]);
  assertStringIncludes(stderr, "de.po (base):1:7: warning: the ancestor cannot be read");
});

/** Each branch has merged the other's conflicting translation, and settled it in its own way. */
async function crissCrossed(ours: string, theirs: string) {
  const { folder, git } = await diverged(
    BASE.replace("Drucken", "Druck"),
    BASE.replace("Drucken", "Ausdrucken"),
  );
  await git("tag first");
  for (const [branch, merged, text] of [["main", "other", ours], ["other", "first", theirs]]) {
    for (const line of [`checkout ${branch}`, `merge ${merged}`]) await git(line);
    folder.write("de.po", text);
    await git("commit -am settled");
  }
  await git("checkout main");
  return { folder, ...await git("merge other -m merged") };
}

Deno.test("a conflict between two ancestors is not reported", { ignore }, async () => {
  const settled = BASE.replace("Drucken", "Druck");
  const { folder, code, stderr } = await crissCrossed(settled, rewrapped(settled));
  using _ = folder;
  assertEquals([code, stderr, folder.text("de.po")], [0, "", rewrapped(settled)]);
});

Deno.test(
  "sides that settled their ancestors' conflict differently conflict",
  { ignore },
  async () => {
    const { folder, code, stderr } = await crissCrossed(
      BASE.replace("Drucken", "Druck"),
      BASE.replace("Drucken", "Ausdrucken"),
    );
    using _ = folder;
    assertEquals([code, stderr.match(/different translations/g)?.length], [1, 1]);
    for (const text of ['"Druck\\n"', '"Ausdrucken"']) {
      assertStringIncludes(
        folder.text("de.po"),
        text,
      );
    }
  },
);

Deno.test("ancestors that cannot be read, or differ in their rule, give an empty base", async () => {
  const withRule = (rule: string) =>
    header("UTF-8", `Plural-Forms: nplurals=2; plural=${rule};\\n`);
  for (const theirs of ['msgid "a', withRule("n>1")]) {
    using folder = new Workspace({ base: "", ours: withRule("n!=1"), theirs });
    const { code, stderr } = await folder.run("msgkit merge-driver --ancestors base ours theirs");
    assertEquals([code, stderr, folder.text("ours")], [0, "", ""]);
  }
});
