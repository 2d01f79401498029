// What the tests of web apps share: servers as child processes, and pages in Chromium.

import { type Browser, chromium, type Page } from "playwright-core";
import { inRepository } from "../../tools/support/repository.ts";
import { CHROMIUM, QUIET_FLAGS } from "../support/browser.ts";
import type { Workspace } from "../support/workspace.ts";
import { succeed } from "./packed.ts";

export const VITE = "node_modules/vite/bin/vite.js";

export const STRICT_POLICY = "default-src 'self'";

/** Copies an example, without what a run in the repository left there. */
export async function copyExample(name: string, folder: Workspace): Promise<void> {
  const example = inRepository("examples", name);
  const files = await succeed(example, "git", "ls-files", "-co", "--exclude-standard");
  for (const file of files.trim().split("\n")) {
    folder.write(file, Deno.readFileSync(`${example}/${file}`));
  }
}

export interface Server extends AsyncDisposable {
  url: string;
}

/** Starts a program, and waits until it prints its address on loopback. */
export async function startServer(
  folder: Workspace,
  program: string,
  ...args: string[]
): Promise<Server> {
  const child = new Deno.Command(program, {
    args,
    cwd: folder.root,
    env: { NO_COLOR: "1", PORT: "0" },
    // Vite ends with its input, so it cannot outlive a test run that is killed.
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const address = Promise.withResolvers<string>();
  let output = "";
  const ended = Promise.all([child.stdout, child.stderr].map(async (stream) => {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) {
      const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(output += text)?.[0];
      if (url) address.resolve(url);
    }
  })).then(() => address.reject(new Error(output)));
  return {
    url: await address.promise,
    async [Symbol.asyncDispose]() {
      child.kill();
      await Promise.all([child.status, child.stdin.close(), ended]);
    },
  };
}

export function startVite(folder: Workspace, command: "dev" | "preview"): Promise<Server> {
  return startServer(folder, "node", VITE, command, "--host", "127.0.0.1", "--port", "0");
}

const TYPES: Record<string, string> = {
  css: "text/css",
  html: "text/html; charset=utf-8",
  js: "text/javascript",
  svg: "image/svg+xml",
};

/** Serves what any bundler has built, under the strict policy. */
export function serveBuild(folder: Workspace): Server {
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const path = new URL(url).pathname.replace(/\/$/, "/index.html");
    const type = TYPES[path.split(".").at(-1)!];
    if (!type) return new Response(null, { status: 204 });
    return new Response(folder.text("dist" + path), {
      headers: { "content-type": type, "content-security-policy": STRICT_POLICY },
    });
  });
  return {
    url: `http://127.0.0.1:${server.addr.port}/`,
    [Symbol.asyncDispose]: () => server.shutdown(),
  };
}

export async function launchChromium(): Promise<Browser> {
  const path = await succeed(".", "sh", "-c", 'command -v "$0"', CHROMIUM);
  return chromium.launch({ executablePath: path.trim(), args: QUIET_FLAGS });
}

export interface Visit extends AsyncDisposable {
  page: Page;
  /** The Content-Security-Policy that the page came with. */
  policy: string | undefined;
  /** The file name of each script that was fetched. */
  scripts: string[];
  /** Uncaught errors, and what the policy refused. */
  faults: string[];
  /** The console's warnings and errors. */
  complaints: string[];
  /** Waits for an element with exactly this text. */
  shows(text: string): Promise<void>;
}

/** Opens a page as a reader whose browser is set to `locale`. */
export async function visit(browser: Browser, { url }: Server, locale: string): Promise<Visit> {
  const page = await browser.newPage({ locale }), scripts: string[] = [], faults: string[] = [];
  const complaints: string[] = [];
  page.on("request", (request) => {
    if (request.resourceType() === "script") scripts.push(request.url().split("/").at(-1)!);
  });
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("console", (line) => {
    if (/Content.Security.Policy/.test(line.text())) faults.push(line.text());
    if (["warning", "error"].includes(line.type())) complaints.push(line.text());
  });
  const response = await page.goto(url);
  return {
    page,
    policy: response?.headers()["content-security-policy"],
    scripts,
    faults,
    complaints,
    shows: (text) => page.getByText(text, { exact: true }).waitFor(),
    [Symbol.asyncDispose]: () => page.close(),
  };
}
