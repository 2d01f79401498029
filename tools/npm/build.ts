// Builds what package.json ships to dist/npm/. npm runs this when it packs, or installs a git URL.

import { emptyDirSync } from "@std/fs";
import { join } from "@std/path";
import { noticeText, type SourceMap } from "../release/notices.ts";
import { inRepository } from "../support/repository.ts";
import { buildAppEntries } from "./app_entries.ts";
import { buildCommands } from "./commands.ts";
import { buildCommonJs } from "./common_js.ts";
import { buildModules } from "./modules.ts";

const folder = inRepository("dist", "npm"), scratch = inRepository("dist", "npm-work");
for (const one of [folder, scratch]) emptyDirSync(one);
await buildModules(folder, scratch);
await buildCommonJs(folder, scratch);
buildAppEntries(folder);
// The commands hold every package that the library does.
const sources: SourceMap = await buildCommands(join(folder, "bin"), scratch);
Deno.writeTextFileSync(join(folder, "NOTICES"), noticeText(sources, join(folder, "bin")) + "\n");
Deno.removeSync(scratch, { recursive: true });
