import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { unzipSync } from "fflate";
import { LIBRARY_ENTRIES } from "../../tools/npm/manifest.ts";
import { COMMAND_NAMES, TOOLS } from "../../cli/commands.ts";
import { VERSION } from "../../cli/args/help.ts";
import { OWN_MARK } from "../../cli/install/launcher.ts";
import { writeArchive, writeChecksums } from "../../tools/release/archive.ts";
import {
  BuildError,
  embed,
  explainFailure,
  holdsDenoTools,
  verify,
} from "../../tools/release/embed.ts";
import { executableName, targetOf } from "../../tools/release/targets.ts";
import { inRepository } from "../../tools/support/repository.ts";
import { withJsrImports } from "../../tools/use_jsr.ts";
import { latin1, utf8 } from "../support/catalogs.ts";
import { hasProgram, IS_WINDOWS, Workspace } from "../support/workspace.ts";

const HOST = Deno.build.target;

Deno.test("the package has the commands' version, and exports each command", () => {
  const { version, exports } = JSON.parse(Deno.readTextFileSync(inRepository("deno.json")));
  assertEquals(version, VERSION);
  for (const name of [...TOOLS.keys(), "msgkit"]) {
    assertEquals(exports["./" + name], `./cli/bin/${name}.ts`);
  }
});

Deno.test("package.json has the same version and entry points, and every command as a bin", () => {
  const { version, exports, typesVersions, bin } = JSON.parse(
    Deno.readTextFileSync(inRepository("package.json")),
  );
  assertEquals(version, VERSION);
  assertEquals(
    bin,
    Object.fromEntries(COMMAND_NAMES.map((one) => [one, `dist/npm/bin/${one}.js`])),
  );
  assertEquals(LIBRARY_ENTRIES.length, 7);
  for (const [entry, module] of LIBRARY_ENTRIES) {
    const [types, ...code] = ["d.ts", "js", "cjs", "js"].map((end) =>
      `./dist/npm/${module}.${end}`
    );
    assertEquals(Object.values(exports[entry]), [types, ...code]);
    if (entry !== ".") assertEquals(typesVersions["*"][entry.slice(2)], [types.slice(2)]);
  }
});

Deno.test("the @std imports can be switched to JSR", () => {
  assertEquals(
    withJsrImports({ "@std/path": "npm:a", "@std/cli/parse-args": "npm:b", other: "npm:c" }),
    {
      "@std/path": "jsr:@std/path@^1",
      "@std/cli/parse-args": "jsr:@std/cli@^1/parse-args",
      other: "npm:c",
    },
  );
});

Deno.test("every @std name that shipped code imports has its official form on JSR", () => {
  const { imports } = JSON.parse(Deno.readTextFileSync(inRepository("deno.json")));
  const switched = withJsrImports(imports);
  assertEquals(switched["@std/cli/unicode-width"], "jsr:@std/cli@^1/unicode-width");
  assertEquals(switched["@std/path/posix/dirname"], "jsr:@std/path@^1/posix/dirname");
  assertEquals(Object.values(switched).filter((target) => /deno-std|^\./.test(target)), []);
});

Deno.test("an executable's system is read from its header", () => {
  const pe = "MZ".padEnd(0x3c, "\0") + "\x40\0\0\0PE\0\0\x64\x86\0\0";
  const headers = [
    "\x7fELF".padEnd(18, "\0") + "\xb7\0",
    "\xcf\xfa\xed\xfe\x07\0\0\x01",
    pe,
    "#!/bin/sh",
  ];
  assertEquals(headers.map((header) => targetOf(latin1(header))), [
    "aarch64-unknown-linux-gnu",
    "x86_64-apple-darwin",
    "x86_64-pc-windows-msvc",
    undefined,
  ]);
});

Deno.test({
  name: "a bundle is embedded, and the result is refused when the runtime was only Deno",
  ignore: Deno.build.os !== "linux",
  async fn() {
    using folder = new Workspace();
    const path = folder.path(executableName("msgen", HOST));
    await embed("msgen", HOST, path, { DENORT_BIN: Deno.execPath() });
    const bytes = Deno.readFileSync(path), text = new TextDecoder("latin1").decode(bytes);
    assert(text.includes("Make an English catalog") && text.includes(OWN_MARK));
    assert(/"v8_flags":\[[^\]]*"--no-turbofan"/.test(text));
    assert(holdsDenoTools(bytes));
    await assertRejects(() => verify("msgen", HOST, path), BuildError, "must name denort");
    await assertRejects(
      () => verify("msgen", "aarch64-apple-darwin", path),
      BuildError,
      "came out for",
    );
  },
});

Deno.test("a failed download says how to supply the runtime", () => {
  assertStringIncludes(
    explainFailure("0: Setting up base binary.\n1: dns error", HOST),
    "DENORT_BIN=/path/to/denort",
  );
  assert(!explainFailure("error: no space left", HOST).includes("DENORT_BIN"));
});

Deno.test({
  name: "archives unpack to an executable, and their checksums verify",
  ignore: IS_WINDOWS || !hasProgram("sha256sum"),
  async fn() {
    using folder = new Workspace({
      "in/msgen": "#!/bin/sh\necho unpacked\n",
      "in/msgen.exe": "MZ",
      "out/msgen.js": "",
    });
    await writeArchive(folder.path("in/msgen"), "x86_64-apple-darwin", folder.path("out"));
    await writeArchive(folder.path("in/msgen.exe"), "x86_64-pc-windows-msvc", folder.path("out"));
    await writeChecksums(folder.path("out"));
    const { stdout } = await folder.spawn("sh", [
      "-c",
      "cd out && sha256sum -c SHA256SUMS && tar xzf *.tar.gz && ./msgen && ls LICENSE man/*/* && grep ^== NOTICES",
    ]);
    assertEquals(
      stdout,
      "msgen-x86_64-apple-darwin.tar.gz: OK\nmsgen-x86_64-pc-windows-msvc.zip: OK\nmsgen.js: OK\nunpacked\nLICENSE\nman/man1/msgen.1\n" +
        "== msgkit ==\n== Deno's standard library (@std) ==\n== Tables derived from Unicode's data ==\n== Deno ==\n",
    );
    const zipped = unzipSync(folder.bytes("out/msgen-x86_64-pc-windows-msvc.zip"));
    assertEquals(zipped["msgen.exe"], utf8("MZ"));
    assertEquals(zipped["man/man1/msgen.1"], folder.bytes("out/man/man1/msgen.1"));
  },
});
