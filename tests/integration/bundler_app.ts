// A small app on `virtual:msgkit`, which the tests of each bundler build.

import { entry, header } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";
import { installPackage } from "./packed.ts";

export const catalog = (open: string) => header() + entry("Open", open);

export const config = (more: object = {}) =>
  JSON.stringify({
    version: 1,
    sets: [{ catalogs: "po/{language}/app.po", template: "po/app.pot" }],
    ...more,
  });

/** Puts the catalogs and msgkit.json as they are at first. */
export function resetProject(app: Workspace): void {
  if (app.list().includes("po")) Deno.removeSync(app.path("po"), { recursive: true });
  app.write("msgkit.json", config());
  app.write("po/app.pot", catalog(""));
  app.write("po/de/app.po", catalog("Öffnen"));
  app.write("po/pl/app.po", catalog("Otwórz"));
}

export async function installApp(...packages: string[]): Promise<Workspace> {
  const app = new Workspace({ "package.json": '{ "type": "module" }' });
  resetProject(app);
  await installPackage(app, "--ignore-scripts", ...packages);
  return app;
}
