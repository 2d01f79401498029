import { encodeHex } from "@std/encoding";
import { basename, join } from "@std/path";
import { gzipSync, zipSync } from "fflate";
import { createTar } from "nanotar";
import { inRepository } from "../support/repository.ts";
import { bundlePath } from "../build.ts";
import { manualPages } from "../manual_pages.ts";
import { noticesIn } from "./notices.ts";
import { isWindowsTarget } from "./targets.ts";

/** A fixed date makes the same executable give the same archive. */
const DATE = new Date(2000, 0, 1);

const DENO_NOTICE = `
== Deno ==

The executable holds the runtime of Deno, which is under the MIT licence and holds V8 and other
libraries under their own: https://github.com/denoland/deno/blob/v${Deno.version.deno}/LICENSE.md
`;

/** Packs an executable with its licences and manual. Names have no version, as the address has one. */
export async function writeArchive(
  executable: string,
  target: string,
  folder: string,
): Promise<void> {
  const command = basename(executable, ".exe");
  const notices = noticesIn(await Deno.readTextFile(bundlePath(command))) + DENO_NOTICE;
  const pages = await manualPages(command), encoder = new TextEncoder();
  const files = [
    { name: basename(executable), data: await Deno.readFile(executable), mode: "755" },
    { name: "LICENSE", data: await Deno.readFile(inRepository("LICENSE")), mode: "644" },
    { name: "NOTICES", data: encoder.encode(notices), mode: "644" },
    ...pages.map(({ path, roff }) => ({ name: path, data: encoder.encode(roff), mode: "644" })),
  ];
  const stem = join(folder, `${command}-${target}`);
  if (isWindowsTarget(target)) {
    const entries = Object.fromEntries(files.map(({ name, data }) => [name, data]));
    return await Deno.writeFile(stem + ".zip", zipSync(entries, { mtime: DATE }));
  }
  const tar = createTar(
    files.map(({ name, data, mode }) => ({
      name,
      data,
      attrs: { mode, mtime: +DATE, uid: 0, gid: 0 },
    })),
  );
  await Deno.writeFile(stem + ".tar.gz", gzipSync(tar, { mtime: DATE }));
}

/** Lists every other file of the folder in SHA256SUMS, as `sha256sum` would. */
export async function writeChecksums(folder: string): Promise<void> {
  const names = [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  let text = "";
  for (const name of names.filter((name) => name !== "SHA256SUMS")) {
    const digest = await crypto.subtle.digest("SHA-256", await Deno.readFile(join(folder, name)));
    text += `${encodeHex(digest)}  ${name}\n`;
  }
  await Deno.writeTextFile(join(folder, "SHA256SUMS"), text);
}
