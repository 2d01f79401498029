import { createHash } from "node:crypto";
import { fromFileUrl, relative } from "@std/path";
import { filesUnder } from "../../tools/support/files.ts";
import { inRepository } from "../../tools/support/repository.ts";

const { version, exports, imports } = JSON.parse(Deno.readTextFileSync(inRepository("deno.json")));

/** The few modules of `@std` that the commands use would come from JSR, and not from npm. */
function withoutImportMap(source: string, root: string): string {
  return source.replace(/(from |import\()"([@\w][^"]*)"/g, (all, opening, name) => {
    const target: string | undefined = imports[name];
    if (!target) return all;
    const isStd = name.startsWith("@std/") && target.startsWith("npm:");
    const published = isStd
      ? target.replace(/^npm:deno-std@[\d.]+/, root + "/std")
      : target.replace(/^\./, root);
    return `${opening}"${published}"`;
  });
}

/** Serves this package on loopback as JSR would. Give Deno its address as `JSR_URL`. */
export function serveAsJsr() {
  const root = `/@msgkit/gettext/${version}`, files = new Map<string, string>();
  const std = fromFileUrl(new URL("..", import.meta.resolve("@std/assert")));
  for (
    const [folder, name] of [[inRepository("lib"), "lib"], [inRepository("cli"), "cli"], [
      std,
      "std",
    ]]
  ) {
    for (const path of filesUnder(folder)) {
      files.set(
        `/${name}/${relative(folder, path)}`,
        withoutImportMap(Deno.readTextFileSync(path), root),
      );
    }
  }
  for (const name of ["mod.ts", "runtime.ts"]) {
    files.set("/" + name, Deno.readTextFileSync(inRepository(name)));
  }
  const manifest = Object.fromEntries(
    [...files].map((
      [path, text],
    ) => [path, {
      size: text.length,
      checksum: "sha256-" + createHash("sha256").update(text).digest("hex"),
    }]),
  );
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const { pathname } = new URL(request.url);
    if (pathname.endsWith("/meta.json")) return Response.json({ versions: { [version]: {} } });
    if (pathname.endsWith("_meta.json")) return Response.json({ exports, manifest });
    return new Response(files.get(pathname.slice(root.length)));
  });
  return {
    url: `http://127.0.0.1:${server.addr.port}/`,
    [Symbol.asyncDispose]: () => server.shutdown(),
  };
}
