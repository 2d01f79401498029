import { assertEquals, assertStringIncludes } from "@std/assert";
import { dirname, toFileUrl } from "@std/path";
import { inRepository } from "../tools/support/repository.ts";
import { fillXlsx } from "./support/spreadsheets.ts";
import { fillXliff } from "./support/xliff_translator.ts";
import { fillJson, fillPo, type Translator } from "./support/translators.ts";
import { BIN, hasProgram, IS_WINDOWS, Workspace } from "./support/workspace.ts";

const PATH = [BIN, dirname(Deno.execPath()), Deno.env.get("PATH")].join(":");

const blocksOf = (...page: string[]) => [
  ...Deno.readTextFileSync(inRepository("docs", ...page)).matchAll(/^```(\w+).*\n([^]*?)^```/gm),
];

Deno.test({
  name: "following the tutorial puts a Japanese greeting on screen",
  ignore: IS_WINDOWS,
  async fn() {
    using folder = new Workspace();
    const env = { PATH }, blocks = blocksOf("tutorial.md");
    let screen = "";
    for (const [, kind, text] of blocks) {
      if (kind === "js") {
        folder.write(
          "app.js",
          text.replace(/jsr:[^"]*/, toFileUrl(inRepository("runtime.ts")).href),
        );
      } else if (kind === "po") {
        folder.write("po/ja.po", folder.text("po/ja.po").split("\n\n")[0] + "\n\n" + text);
      } else if (kind === "sh") {
        const { code, stdout, stderr } = await folder.spawn("sh", ["-ec", text], { env });
        assertEquals(code, 0, stderr);
        screen = stdout;
      }
    }
    assertEquals(folder.text("po/app.pot").match(/^msgid/gm)?.length, 4);
    assertEquals(screen, blocks.at(-1)![2]);
  },
});

/** Runs a guide's commands, and holds each block of text against what the last ones printed. */
async function follow(page: string, folder: Workspace, afterStep = () => {}): Promise<void> {
  const identity = ["AUTHOR", "COMMITTER"].flatMap((
    role,
  ) => [[`GIT_${role}_NAME`, "t"], [`GIT_${role}_EMAIL`, "t@example.com"]]);
  const env = { PATH, GIT_CONFIG_GLOBAL: "/dev/null", ...Object.fromEntries(identity) };
  let screen = "";
  for (const [, kind, text] of blocksOf("guides", page)) {
    if (kind === "text") assertEquals(screen, text);
    else {
      const { code, stdout, stderr } = await folder.spawn("sh", ["-ec", text], { env });
      assertEquals([code, stderr], [0, ""], text);
      screen = stdout;
      afterStep();
    }
  }
}

Deno.test({
  name: "each job of the maintainer's month prints what the guide shows",
  ignore: IS_WINDOWS || !hasProgram("git"),
  async fn() {
    using folder = new Workspace();
    await follow("maintaining.md", folder);
    assertEquals(folder.list("build/locale"), ["de"]);
    const compiled = await folder.output(
      "msgunfmt build/locale/de/LC_MESSAGES/" + folder.list("build/locale/de/LC_MESSAGES")[0],
    );
    assertStringIncludes(compiled, 'msgid "Open File"\nmsgstr "Datei laden"');
  },
});

const STAND_INS: Record<string, Translator> = {
  xlf: fillXliff,
  xlsx: fillXlsx,
  po: fillPo,
  json: (bytes, translate) => {
    const reply = new TextDecoder().decode(fillJson(bytes, translate));
    return new TextEncoder().encode("Here you are:\n\n```json\n" + reply + "\n```\n");
  },
};

Deno.test({
  name: "an agency, a spreadsheet, a model and a branch each fill their catalog as the guide shows",
  ignore: IS_WINDOWS || !hasProgram("git"),
  async fn() {
    using folder = new Workspace();
    await follow("sending-out.md", folder, () => {
      for (const name of folder.list().includes("out") ? folder.list("out") : []) {
        const fill = STAND_INS[name.split(".")[1]];
        folder.write("back/" + name, fill(folder.bytes("out/" + name), (_, text) => `(${text})`));
      }
    });
    const { languages } = JSON.parse(await folder.output("msgkit status --format=json"));
    assertEquals(
      languages.map(({ language, translated, fuzzy }) => [language, translated, fuzzy]),
      [["de", 1, 0], ["fr", 0, 2], ["pl", 2, 0], ["sv", 2, 0]],
    );
  },
});
