import { existsSync } from "@std/fs";
import { join } from "@std/path";

const CACHE = join(
  Deno.env.get("XDG_CACHE_HOME") ?? join(Deno.env.get("HOME")!, ".cache"),
  "msgkit-debian",
);

/** The folder with a Debian package's files. It is unpacked on first use, and never installed. */
export function unpacked(name: string): string {
  const folder = join(CACHE, name);
  if (existsSync(folder)) return folder;
  Deno.mkdirSync(CACHE, { recursive: true });
  const cwd = Deno.makeTempDirSync({ dir: CACHE });
  const download = 'apt-get download -qq "$0"';
  const script =
    `{ ${download} || { apt-get update -qq && ${download}; }; } && dpkg -x ./*.deb tree && mv tree "$1"`;
  const { success, stderr } = new Deno.Command("sh", { args: ["-c", script, name, folder], cwd })
    .outputSync();
  Deno.removeSync(cwd, { recursive: true });
  if (!success) throw new Error(`cannot unpack ${name}: ${new TextDecoder().decode(stderr)}`);
  return folder;
}
