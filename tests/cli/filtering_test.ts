import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { entry, header, latin1 } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

const OPEN = entry("Open", 'Öffne \\"%s\\"'), QUIT = 'msgctxt "menu"\n' + entry("Quit", "Ende");
const FILES = {
  "de.po": header() + OPEN + QUIT,
  "fr.po": header() + entry("Open", "Ouvrir"),
  "patterns": "nothing\n^(öffne|x) \n",
  // It fails, with the number that it is given, on a message that has a context.
  "show.js": `const text = await new Response(Deno.stdin.readable).text();
    const [context, place] = ["MSGCTXT", "LOCATION"].map((name) => Deno.env.get(Deno.args[0] + name));
    if (context) Deno.exitCode = Number(Deno.args[1]);
    console.log([place, context, text.trim(), ...Deno.args.slice(2)].join("|"));`,
};
const SHOW = [Deno.execPath(), "run", "--allow-env", "--no-config", "show.js"];

Deno.test("msggrep gives each field its own patterns and syntax", async () => {
  using folder = new Workspace(FILES);
  const line = "msggrep de.po -T -E -i -f patterns -J -F -e m.nu";
  assertEquals(await folder.output(line) + "\n", header() + OPEN);
  assertStringIncludes(await folder.failure("msggrep de.po -e x"), "must follow -J, -K");
});

Deno.test("msggrep matches characters in any locale and known charset, and in templates", async () => {
  using folder = new Workspace({
    "latin.po": latin1(header("latin1") + entry("summer", "été")),
    "app.pot": header("CHARSET") + entry("summer"),
    "unknown.po": header("foo") + entry("summer"),
    "patterns": "^ét.$",
  });
  const env = { LC_ALL: "C" };
  assertStringIncludes(await folder.output("msggrep latin.po -T -f patterns", { env }), "summer");
  assertStringIncludes(await folder.output("msggrep app.pot -K -e sum"), "summer");
  assertStringIncludes(await folder.failure("msggrep unknown.po -K -e sum"), "[unknown-charset]");
});

Deno.test("msggrep names the entry on which a pattern takes too much work", async () => {
  using folder = new Workspace({ "de.po": entry("Open", "a".repeat(500)) });
  assertMatch(
    await folder.failure("msggrep de.po -T -E -e ((){32767}){32767}b"),
    /de\.po:2: .*the msgstr of "Open": the pattern "\(\(\).*steps.*\[pattern-too-complex\]/,
  );
});

Deno.test("msgcomm keeps what is shared, or what is not", async () => {
  using folder = new Workspace(FILES);
  assertEquals(await folder.output("msgcomm de.po fr.po") + "\n", header() + OPEN);
  assertEquals(await folder.output("msgcomm -u --omit-header de.po fr.po") + "\n", QUIT);
});

Deno.test("msgfilter's built-in filter needs no other program", async () => {
  using folder = new Workspace(FILES);
  assertStringIncludes(
    await folder.output("msgfilter quot", { stdin: FILES["de.po"] }),
    "Öffne “%s”",
  );
});

Deno.test("msgexec's built-in 0 needs no other program", async () => {
  using folder = new Workspace(FILES);
  assertMatch(await folder.output("msgexec -i de.po 0"), /^Content.*\n\0Öffne "%s"\0Ende\0$/);
});

Deno.test("msgfilter hands a program its own options, and each message's facts", async () => {
  using folder = new Workspace(FILES);
  const output = await folder.output(
    [
      "msgfilter",
      "-i",
      "de.po",
      "--keep-header",
      "--newline",
      ...SHOW,
      "MSGFILTER_",
      "0",
      "--",
      "-o",
    ],
    { env: { MSGFILTER_MSGCTXT: "stale" } },
  );
  assertEquals(
    output + "\n",
    header() + entry("Open", 'de.po:5||Öffne \\"%s\\"|--|-o') +
      'msgctxt "menu"\n' + entry("Quit", "de.po:9|menu|Ende|--|-o"),
  );
});

Deno.test("a filter that fails or is missing leaves the output file alone", async () => {
  using folder = new Workspace(FILES);
  const inPlace = ["msgfilter", "-i", "de.po", "-o", "de.po", "--keep-header"];
  assertMatch(
    await folder.failure([...inPlace, ...SHOW, "MSGFILTER_", "3"]),
    /^de\.po:9: .* status 3/,
  );
  assertStringIncludes(await folder.failure([...inPlace, "no-such-filter"]), "no such program");
  assertEquals(folder.text("de.po"), FILES["de.po"]);
});

Deno.test("msgexec goes on after a failure, and ends with the highest status", async () => {
  using folder = new Workspace(FILES);
  const { code, stdout } = await folder.run(["msgexec", ...SHOW, "MSGEXEC_", "7"], {
    stdin: QUIT + entry("Save", "Sichern"),
  });
  assertEquals([code, stdout], [7, "<stdin>:3|menu|Ende\n<stdin>:6||Sichern\n"]);
});
