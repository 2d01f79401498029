// msgkit extract and update on Django's admin app, against Babel and Django's own command.

import { existsSync } from "@std/fs";
import { DELIMITER, join, relative } from "@std/path";
import { filesUnder } from "../support/files.ts";
import { SHIPPED, sideIn } from "./builds.ts";
import { keysIn, ofFiles } from "./evidence.ts";
import { writeProject } from "./folders.ts";
import { isInstalled, printAgainstPeers, sayMissing } from "./peers.ts";
import { race, type Side } from "./race.ts";
import type { Setting } from "./setting.ts";

const DEBIAN_MODULES = "/usr/lib/python3/dist-packages";
const ADMIN = join(DEBIAN_MODULES, "django", "contrib", "admin");

/** With all of the app's languages, a round of the peers would take half a minute. */
const LANGUAGES = ["af", "ar", "bn", "de", "es", "fr", "hi", "ja", "ru", "vi"];

const TEMPLATE = "locale/django.pot";
const catalogOf = (language: string): string => `locale/${language}/LC_MESSAGES/django.po`;

/** The input has no template, so one that is there afterwards shows that a side extracted it. */
function adminProject(scratch: string): string {
  const sources = [...filesUnder(ADMIN)].map((path) => relative(ADMIN, path))
    .filter((name) => /\.(py|html)$/.test(name));
  const set = {
    catalogs: catalogOf("{language}"),
    template: TEMPLATE,
    sources: { include: ["**/*.{py,html}"] },
  };
  return writeProject(scratch, [
    ...[...sources, ...LANGUAGES.map(catalogOf)]
      .map((name): [string, Uint8Array] => [name, Deno.readFileSync(join(ADMIN, name))]),
    ["msgkit.json", JSON.stringify({ version: 1, sets: [set] })],
    ["babel.cfg", "[python: **.py]\n[django: **.html]\n"],
  ]);
}

function babel(): Side | undefined {
  if (!isInstalled("pybabel")) return;
  if (!existsSync(join(DEBIAN_MODULES, "enmerkar"))) {
    sayMissing("Babel's reader of Django templates", "python3-enmerkar");
    return;
  }
  const keywords = ["-k", "gettext_lazy", "-k", "ngettext_lazy:1,2"];
  return {
    commands: [
      ["pybabel", "-q", "extract", "-F", "babel.cfg", ...keywords, "-o", TEMPLATE, "."],
      // With --previous, Babel 2.10 writes catalogs that cannot be read.
      ["pybabel", "-q", "update", "-D", "django", "-i", TEMPLATE, "-d", "locale"],
    ],
    // Babel takes the subscripts in gettext(message["added"]["name"]) for a message.
    findsMore: true,
  };
}

function makemessages(gnu: string | undefined): Side | undefined {
  if (!gnu || !isInstalled("django-admin")) return;
  return {
    commands: [["django-admin", "makemessages", "--all", "--keep-pot"]],
    env: { PATH: gnu + DELIMITER + Deno.env.get("PATH") },
  };
}

export function benchDjango(setting: Setting): void {
  if (!existsSync(ADMIN)) return sayMissing("Django's admin app", "python3-django");
  const peers = { "`pybabel`": babel(), "`makemessages`": makemessages(setting.gnu) };
  const results = race(setting, [{
    title: `Django's admin, ${LANGUAGES.length} catalogs`,
    input: adminProject(setting.scratch),
    evidence: ofFiles(/\.pot?$/, keysIn),
    sides: { ours: sideIn(SHIPPED, ["msgkit", "extract"], ["msgkit", "update"]), ...peers },
  }]);
  printAgainstPeers("Extract and update", Object.keys(peers), results);
}
