import { Workspace } from "./workspace.ts";

const TYPES: Record<string, string> = { html: "text/html; charset=utf-8", js: "text/javascript" };

/** The program, and the flags that keep it off the network. */
export const CHROMIUM: string = Deno.env.get("CHROMIUM") ?? "chromium";
export const QUIET_FLAGS: string[] = [
  ..."--disable-gpu --disable-quic --no-first-run --disable-background-networking".split(" "),
  ..."--disable-component-update --disable-sync".split(" "),
];

/** Serves a folder on loopback, opens its index.html in headless Chromium, and gives the body's text. */
export async function bodyInChromium(root: string, policy: string): Promise<string> {
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const { pathname } = new URL(request.url);
    const type = TYPES[pathname.split(".").at(-1)!] ?? "application/octet-stream";
    try {
      const headers = { "content-type": type, "content-security-policy": policy };
      return new Response(Deno.readFileSync(root + pathname), { headers });
    } catch {
      return new Response(null, { status: 404 });
    }
  });
  using profile = new Workspace();
  const { stdout } = await profile.spawn(CHROMIUM, [
    ...QUIET_FLAGS,
    ..."--headless --virtual-time-budget=10000 --dump-dom".split(" "),
    ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
    `--user-data-dir=${profile.root}`,
    `http://127.0.0.1:${server.addr.port}/index.html`,
  ]);
  return /<body>([^]*)<\/body>/.exec(stdout)?.[1].trim() ?? stdout;
}
