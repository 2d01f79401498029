import { assert, assertEquals } from "@std/assert";
import { encodeMo, parsePo } from "../../mod.ts";
import { entry, header } from "../support/catalogs.ts";
import { commandPath, hasProgram, Workspace } from "../support/workspace.ts";

const TRACE_OPENS = ["--follow-forks", "--seccomp-bpf", "--trace=openat", "--output"];

// The main thread redoes a failed worker's jobs in silence, so only a trace shows that one worked.
Deno.test({
  name: "worker threads compile some catalogs of a large project, and their results are written",
  ignore: navigator.hardwareConcurrency < 2 ||
    !hasProgram("strace", ...TRACE_OPENS, "/dev/null", "true"),
  async fn() {
    // 24 MB in all, which is well above what the pool asks for before it uses the last core.
    const catalog = header() + Array.from(
      { length: 12000 },
      (_, i) => entry(`message ${i} of %d`, `Nachricht ${i} von %d`, "c-format"),
    ).join("");
    const paths = Array.from(
      { length: Math.ceil(24e6 / catalog.length) },
      (_, i) => `po/language${i}.po`,
    );
    using folder = new Workspace(Object.fromEntries(paths.map((path) => [path, catalog])));
    const command = [commandPath("msgkit"), "compile"];
    const { code, stderr } = await folder.spawn("strace", [...TRACE_OPENS, "trace", ...command]);
    assertEquals(code, 0, stderr);

    const opens = [
      ...folder.text("trace").matchAll(/^(\d+) +openat\(\w+, "[^"]*?(po\/\w+\.po)"/gm),
    ];
    const lastReaders = new Map(opens.map(([, thread, path]) => [path, thread]));
    assertEquals(lastReaders.size, paths.length);
    assert(new Set(lastReaders.values()).size > 1, "one thread read every catalog");
    const expected = encodeMo(parsePo(catalog));
    for (const path of paths) assertEquals(folder.bytes(path.replace(/po$/, "mo")), expected);
  },
});
