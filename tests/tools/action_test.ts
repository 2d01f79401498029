import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { basename, join } from "@std/path";
import { COMMAND_NAMES } from "../../cli/commands.ts";
import { writeArchive, writeChecksums } from "../../tools/release/archive.ts";
import { executableName, TARGETS } from "../../tools/release/targets.ts";
import { inRepository } from "../../tools/support/repository.ts";
import { sample } from "../support/catalogs.ts";
import { commandPath, hasProgram, IS_WINDOWS, Workspace } from "../support/workspace.ts";

const ACTION = Deno.readTextFileSync(inRepository("action.yml"));
const LINUX = "x86_64-unknown-linux-gnu", ARCHIVE = `msgkit-${LINUX}.tar.gz`;

/** Each target, as `RUNNER_OS/RUNNER_ARCH` names it. */
const RUNNERS: Record<string, string> = {
  [LINUX]: "Linux/X64",
  "aarch64-unknown-linux-gnu": "Linux/ARM64",
  "x86_64-apple-darwin": "macOS/X64",
  "aarch64-apple-darwin": "macOS/ARM64",
  "x86_64-pc-windows-msvc": "Windows/X64",
};

/** A release on loopback, and a runner that installs from it. */
class Mirror {
  readonly folder = new Workspace({ "release/SHA256SUMS": "", "runner temp/other": "", path: "" });
  readonly requests: string[] = [];
  private readonly server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    (request) => this.answer(new URL(request.url)),
  );

  async [Symbol.asyncDispose]() {
    await this.server.shutdown();
    this.folder[Symbol.dispose]();
  }

  /** GitHub redirects each download. */
  private answer(url: URL): Response {
    const path = "release/" + basename(url.pathname);
    if (!existsSync(this.folder.path(path))) return new Response("Not Found", { status: 404 });
    if (url.search) return new Response(this.folder.bytes(path).slice());
    this.requests.push(url.pathname);
    return Response.redirect(url + "?asset");
  }

  /** By default the executable is a script that says which target it stands for. */
  async publish(target: string, content: string | Uint8Array = `#!/bin/sh\necho ${target} "$@"`) {
    const executable = executableName("msgkit", target);
    this.folder.write(executable, content);
    await writeArchive(this.folder.path(executable), target, this.folder.path("release"));
    await writeChecksums(this.folder.path("release"));
  }

  /** Runs the step of action.yml, with its expressions filled in as a runner would. */
  install({ runner = RUNNERS[LINUX], version = "", ref = "main" } = {}) {
    const contexts: Record<string, string> = {
      "inputs.version": version,
      "inputs.base-url": `http://127.0.0.1:${this.server.addr.port}/releases/`,
      "github.action_ref": ref,
    };
    const variables = [...ACTION.matchAll(/^ +(\w+): \$\{\{ (\S+) \}\}$/gm)]
      .map(([, name, expression]) => [name, contexts[expression]]);
    const [RUNNER_OS, RUNNER_ARCH] = runner.split("/");
    return this.folder.spawn("bash", ["-c", /^ +run: (.*)/m.exec(ACTION)![1]], {
      env: {
        ...Object.fromEntries(variables),
        RUNNER_OS,
        RUNNER_ARCH,
        RUNNER_TEMP: this.folder.path("runner temp"),
        GITHUB_ACTION_PATH: inRepository(),
        GITHUB_PATH: this.folder.path("path"),
        no_proxy: "127.0.0.1",
      },
    });
  }

  /** The one error of a step that must fail and leave nothing behind. */
  async refusal(options?: Parameters<Mirror["install"]>[0]): Promise<string> {
    const { code, stdout } = await this.install(options);
    assertEquals([code, this.folder.text("path"), this.folder.list("runner temp")], [1, "", [
      "other",
    ]]);
    assertMatch(stdout, /^::error title=msgkit::.*\n$/);
    return stdout;
  }
}

/** Windows cannot run the scripts that stand in for executables. */
const NEEDS = { ignore: IS_WINDOWS || !hasProgram("curl") || !hasProgram("unzip", "-v") };

Deno.test("the action puts working commands on the PATH", NEEDS, async () => {
  await using mirror = new Mirror();
  await mirror.publish(LINUX, Deno.readFileSync(commandPath("msgkit")));
  const { code, stdout, stderr } = await mirror.install();
  assertEquals(code, 0, stdout + stderr);
  const [bin, ...rest] = mirror.folder.text("path").split("\n");
  assertEquals(rest, [""]);
  assertEquals(COMMAND_NAMES.filter((name) => !existsSync(join(bin, name))), []);
  const { bytes } = await mirror.folder.spawn(join(bin, "msgfmt"), ["-o-", "-"], {
    stdin: sample("de.po"),
  });
  assertEquals(bytes, sample("expected/de.mo"));
});

Deno.test("the action runs the executable of each runner's own target", NEEDS, async () => {
  await using mirror = new Mirror();
  for (const target of TARGETS) await mirror.publish(target);
  for (const target of TARGETS) {
    const { code, stdout } = await mirror.install({ runner: RUNNERS[target] });
    assertEquals([code, stdout], [0, `${target} link bin\n`]);
  }
});

Deno.test("the action takes the named version, or its own, or the latest", NEEDS, async () => {
  await using mirror = new Mirror();
  await mirror.publish(LINUX);
  for (
    const [version, ref, release] of [
      ["1.2.3", "v0.1.0", "download/v1.2.3"],
      ["v1.2.3-rc.1", "main", "download/v1.2.3-rc.1"],
      ["latest", "v0.1.0", "latest/download"],
      ["", "v0.1.0", "download/v0.1.0"],
      ["", "v1", "latest/download"],
      ["", "main", "latest/download"],
      ["", "", "latest/download"],
    ]
  ) {
    assertEquals((await mirror.install({ version, ref })).code, 0);
    assertEquals(
      mirror.requests.splice(0),
      ["SHA256SUMS", ARCHIVE].map((name) => `/releases/${release}/${name}`),
    );
  }
});

Deno.test("the action does not run an archive whose sum differs", NEEDS, async () => {
  await using mirror = new Mirror();
  await mirror.publish(LINUX, "#!/bin/sh\n");
  const sums = mirror.folder.text("release/SHA256SUMS");
  await mirror.publish(LINUX);
  mirror.folder.write("release/SHA256SUMS", sums);
  assertStringIncludes(await mirror.refusal(), `but SHA256SUMS says ${sums.slice(0, 64)}`);
});

Deno.test("the action names a file that is missing or not listed", NEEDS, async () => {
  await using mirror = new Mirror();
  await mirror.publish(LINUX);
  assertStringIncludes(
    await mirror.refusal({ runner: "macOS/ARM64" }),
    "does not list msgkit-aarch64-apple-darwin.tar.gz",
  );
  for (const name of [ARCHIVE, "SHA256SUMS"]) {
    Deno.removeSync(mirror.folder.path("release/" + name));
    assertMatch(await mirror.refusal(), new RegExp(`cannot download http://127\\S+/${name};`));
  }
});

Deno.test("the action fails if the executable cannot be unpacked or run", NEEDS, async () => {
  await using mirror = new Mirror();
  await mirror.publish(LINUX, "#!/bin/sh\nexit 127");
  assertStringIncludes(await mirror.refusal(), "failed on this runner");
  mirror.folder.write("release/" + ARCHIVE, "no archive");
  await writeChecksums(mirror.folder.path("release"));
  assertStringIncludes(await mirror.refusal(), "cannot unpack");
});

Deno.test(
  "the action refuses an unknown system or version before it downloads",
  NEEDS,
  async () => {
    await using mirror = new Mirror();
    for (const runner of ["Windows/ARM64", "Linux/X86", "FreeBSD/X64"]) {
      assertStringIncludes(await mirror.refusal({ runner }), runner.replace("/", " on "));
    }
    for (const version of ["1.2", "main", "1.2.3\n4"]) {
      assertStringIncludes(await mirror.refusal({ version }), "version must be latest or");
    }
    assertEquals(mirror.requests, []);
  },
);
