import { assert, assertEquals } from "@std/assert";
import { EXECUTABLES } from "../../tools/release/targets.ts";
import { sample } from "../support/catalogs.ts";
import { commandPath, IS_OLD_RUNTIME, Workspace } from "../support/workspace.ts";

/** The runtime finds its own file through /proc. The mount ends with the command. */
const IN_ROOT = ["--map-root-user", "--pid", "--fork", "--root=.", "--mount-proc"];
const C_LIBRARY = /\/(?:ld-linux[\w-]*|lib(?:c|m|dl|rt|pthread|gcc_s))\.so\.\d+$/;

/** Copies a file to a path in the root, with its mode. */
function copyInto(root: Workspace, source: string, path: string): void {
  root.write(path, "");
  Deno.copyFileSync(source, root.path(path));
}

Deno.test({
  name: "the executables give GNU's bytes in a root with only them and the C libraries",
  // Only .ci/executables is sure to have executables for Linux.
  ignore: !IS_OLD_RUNTIME,
  async fn() {
    using root = new Workspace({ "po/de.po": sample("de.po"), "po/app.pot": sample("app.pot") });
    Deno.mkdirSync(root.path("proc"));
    for (const name of EXECUTABLES) {
      copyInto(root, commandPath(name), "bin/" + name);
      const { stdout } = await root.spawn("ldd", [commandPath(name)]);
      for (const [library] of stdout.matchAll(/\/\S+/g)) {
        assert(C_LIBRARY.test(library), `${name} needs ${library}`);
        copyInto(root, library, library);
      }
    }
    async function output(line: string): Promise<Uint8Array> {
      const { code, bytes, stderr } = await root.spawn("unshare", [...IN_ROOT, ...line.split(" ")]);
      assertEquals(code, 0, `${line}: ${stderr}`);
      return bytes;
    }

    await output("/bin/msgkit link /links");
    for (const folder of ["/bin/", "/links/", "/bin/msgkit "]) {
      for (
        const [line, expected] of [
          ["msgfmt -o- po/de.po", "de.mo"],
          ["msgmerge --previous po/de.po po/app.pot", "merged.po"],
          ["msgen po/app.pot", "en.po"],
        ]
      ) assertEquals(await output(folder + line), sample("expected/" + expected), folder + line);
    }
    await output("/bin/msgkit compile");
    assertEquals(root.bytes("po/de.mo"), sample("expected/de.mo"));
    assertEquals(await output("/links/msgunfmt po/de.mo"), sample("expected/decompiled.po"));
    await output("/bin/msgkit update");
    assertEquals(root.bytes("po/de.po"), sample("expected/merged.po"));
  },
});
