import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { entry, header, sample, sampleText } from "../support/catalogs.ts";
import { commandPath, hasProgram, IS_WINDOWS, Workspace } from "../support/workspace.ts";

const FILES = { "de.po": sample("de.po"), "app.pot": sample("app.pot") };
const LARGE = header() + Array.from({ length: 20_000 }, (_, i) => entry(`message ${i}`)).join("");
const ENGLISH = sampleText("expected/en.po");
const unixTest = (name: string, fn: () => Promise<void>) =>
  Deno.test({ name, fn, ignore: IS_WINDOWS });

/** Runs a shell script in which `$0` is one of our commands. */
const shell = (folder: Workspace, name: string, script: string) =>
  folder.spawn("bash", ["-c", script, commandPath(name)]);

Deno.test("paths may hold spaces and any letters, and the output may be an input", async () => {
  using folder = new Workspace({ "über setzung/日本 語.po": sample("app.pot") });
  await folder.output(["msgen", "über setzung/日本 語.po", "-o", "über setzung/日本 語.po"]);
  assertEquals([folder.text("über setzung/日本 語.po"), folder.list("über setzung").length], [
    ENGLISH,
    1,
  ]);
});

Deno.test("a missing file, a directory and an MO file are each named as such", async () => {
  using folder = new Workspace({ "po/de.mo": sample("expected/de.mo"), ...FILES });
  assertStringIncludes(
    await folder.failure("msgfmt none.po"),
    "none.po: cannot read: no such file",
  );
  assertStringIncludes(await folder.failure("msgfmt po"), "po: cannot read: it is a directory");
  assertStringIncludes(await folder.failure("msgfmt po/de.mo"), "msgunfmt");
  assertStringIncludes(
    await folder.failure("msgfmt de.po -o none/x.mo"),
    "cannot write: no such directory",
  );
  assertStringIncludes(
    await folder.failure("msgfmt de.po -o po"),
    "cannot write: it is a directory",
  );
});

Deno.test("an input above the size limit is refused unread", async () => {
  using folder = new Workspace({ "huge.po": "" });
  Deno.truncateSync(folder.path("huge.po"), 256 * 1024 * 1024 + 1);
  assertStringIncludes(await folder.failure("msgfmt huge.po"), "limit of 256 MiB");
});

unixTest("a replaced file keeps its mode, and a link to it stays a link", async () => {
  using folder = new Workspace({ ...FILES, "real/en.po": "old" });
  Deno.chmodSync(folder.path("real/en.po"), 0o640);
  Deno.symlinkSync("real/en.po", folder.path("link.po"));
  Deno.symlinkSync("real/new.po", folder.path("dangling.po"));
  await folder.output("msgen app.pot -o link.po");
  await folder.output("msgen app.pot -o dangling.po");
  assert(Deno.lstatSync(folder.path("link.po")).isSymlink);
  assertEquals(Deno.statSync(folder.path("real/en.po")).mode! & 0o777, 0o640);
  assertEquals([folder.text("real/en.po"), folder.text("real/new.po")], [ENGLISH, ENGLISH]);
});

unixTest("devices and pipes are used in place", async () => {
  using folder = new Workspace(FILES);
  assertEquals(await folder.output("msgen app.pot -o /dev/null"), "");
  assertEquals(
    await folder.output("msgen /dev/stdin -o /dev/stdout", { stdin: sample("app.pot") }),
    ENGLISH,
  );
  const fifo = await shell(
    folder,
    "msgen",
    'mkfifo pipe; "$0" app.pot -o pipe & cat pipe; wait; test -p pipe',
  );
  assertEquals([fifo.code, fifo.stdout], [0, ENGLISH]);
  const substituted = await shell(folder, "msgen", '"$0" <(cat app.pot) -o >(cat)');
  assertEquals(substituted.stdout, ENGLISH);
});

unixTest("a closed pipe ends the command quietly", async () => {
  using folder = new Workspace({ "large.po": LARGE });
  const { stdout, stderr } = await shell(folder, "msgen", '"$0" large.po | head -n 1');
  assertEquals([stdout, stderr], ['msgid ""\n', ""]);
});

unixTest("a write that fails midway, or is killed, leaves the old file whole", async () => {
  using folder = new Workspace({ "large.po": LARGE, "out.po": "old" });
  // Past the size limit a write fails, as on a full disk, or else the signal kills the process.
  const limited = 'ulimit -f 800; "$0" large.po -o out.po';
  const env = 'export DENO_DIR="$PWD/cache";';
  const failed = await shell(folder, "msgen", `${env} trap "" XFSZ; ${limited}`);
  assertStringIncludes(failed.stderr, "out.po: cannot write");
  assertEquals([failed.code, folder.list().filter((name) => name !== "cache")], [1, [
    "large.po",
    "out.po",
  ]]);
  assert((await shell(folder, "msgen", `${env} ${limited}`)).code !== 0);
  assertEquals(folder.text("out.po"), "old");
});

// Root may write anywhere, unless it gives that right up.
const asUser = Deno.uid() === 0 ? "setpriv --bounding-set=-dac_override,-dac_read_search" : "";

Deno.test({
  name: "a read-only folder and an unreadable file are reported, and nothing is lost",
  ignore: IS_WINDOWS || !hasProgram("sh", "-c", asUser + " true"),
  async fn() {
    using folder = new Workspace({ ...FILES, "po/de.po": sample("de.po") });
    const update = await shell(
      folder,
      "msgmerge",
      `chmod a-w po; ${asUser} "$0" -qU po/de.po app.pot; chmod u+w po`,
    );
    assertStringIncludes(update.stderr, "cannot write: permission denied");
    assertEquals(folder.bytes("po/de.po"), sample("de.po"));
    const read = await shell(folder, "msgfmt", `chmod a-r de.po; ${asUser} "$0" de.po`);
    assertStringIncludes(read.stderr, "de.po: cannot read: permission denied");
  },
});

Deno.test({
  name: "a writable file in a read-only folder is written in place",
  ignore: IS_WINDOWS || !hasProgram("sh", "-c", asUser + " true"),
  async fn() {
    using folder = new Workspace({ ...FILES, "out/short.po": "x", "out/long.po": LARGE });
    const write = `for f in out/*; do ${asUser} "$0" app.pot -o $f; done`;
    await shell(folder, "msgen", `chmod a-w out; ${write}; chmod u+w out`);
    assertEquals([folder.text("out/short.po"), folder.text("out/long.po")], [ENGLISH, ENGLISH]);
  },
});

Deno.test({
  name: "a file that is a mount point is written in place",
  ignore: IS_WINDOWS || !hasProgram("unshare", "-rm", "mount", "--bind", "/tmp", "/tmp"),
  async fn() {
    using folder = new Workspace({ ...FILES, "host.po": "", "mounted.po": "" });
    const script = 'mount --bind host.po mounted.po && "$0" app.pot -o mounted.po';
    await folder.spawn("unshare", ["-rm", "sh", "-c", script, commandPath("msgen")]);
    assertEquals([folder.text("host.po"), folder.list().length], [ENGLISH, 4]);
  },
});

Deno.test({
  name: "on a terminal, the line is shown with a caret",
  ignore: Deno.build.os !== "linux" || !hasProgram("script"),
  async fn() {
    using folder = new Workspace({ "a.po": header() + entry("%d", "中 %s", "c-format") });
    const { stdout } = await shell(
      folder,
      "msgfmt",
      `script -qc "'$0' --check-format a.po" /dev/null`,
    );
    assertStringIncludes(stdout, '    msgstr "中 %s"\r\n               ^\r\n');
  },
});
