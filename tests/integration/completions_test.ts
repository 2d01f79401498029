// Presses Tab in the real shells, and looks at the word that a command would then be given.

import { assertEquals } from "@std/assert";
import { listCommands } from "../../cli/commands.ts";
import { BIN, hasProgram, Workspace } from "../support/workspace.ts";

/** What is typed, and what its last word becomes. */
const CASES: Record<string, string> = {
  ...Object.fromEntries(
    (await listCommands()).map(({ word }) => [`msgkit ${word} --hel`, "--help"]),
  ),
  "msgkit init de --for": "--force",
  "msgkit upd": "update",
  "msgkit msgmer": "msgmerge",
  "msgkit --vers": "--version",
  "msgkit completions po": "powershell",
  "msgkit update --dry": "--dry-run",
  "msgkit update --guess w": "words",
  "msgkit status --format=ma": "--format=markdown",
  "msgkit update ca": "catalogs",
  "msgkit update --template te": "template one.pot",
  "msgkit msgfmt --endianness=b": "--endianness=big",
  "msgkit msgfmt de": "de.po",
  "msgfmt --stati": "--statistics",
  "msgfmt -c de": "de.po",
  "msgfmt catalogs/f": "catalogs/fr.po",
  "msgfmt -o te": "template one.pot",
  "msgfmt --output-file=de": "--output-file=de.po",
  "msgfmt -D ca": "catalogs",
  "msgfmt --directory=ca": "--directory=catalogs",
  "msgmerge --sil": "--silent",
  "msgmerge --backup=nu": "--backup=numbered",
  "msgcat --color=al": "--color=always",
  "xgettext -L Pyt": "Python",
  "xgettext --language=C+": "--language=C++",
  "xgettext --c+": "--c++",
  // An optional value must be attached, so these are operands.
  "msgcat --color de": "de.po",
  "msgcat -n de": "de.po",
  // A refused option is not offered.
  "xgettext --itst": "--itst",
};

/** Where nothing is offered. PowerShell then falls back to files. */
const FREE_TEXT: Record<string, string> = {
  "msgkit init de": "de",
  "msgkit update --domain de": "de",
  "msgcat -w de": "de",
};

async function workspaceFor(shell: string): Promise<Workspace> {
  const folder = new Workspace({
    "de.po": "",
    "template one.pot": "",
    "cat.po": "",
    "catalogs/fr.po": "",
    // Without these folders, fish 3 and 4 fill them from the manuals, in a job that outlives them.
    ".local/share/fish/generated_completions/.keep": "",
    ".cache/fish/generated_completions/.keep": "",
  });
  folder.write("script", await folder.output(["msgkit", "completions", shell]));
  return folder;
}

async function assertCompletes(
  folder: Workspace,
  [program, ...args]: string[],
  stdin: string | undefined,
  cases: Record<string, string>,
): Promise<void> {
  const PATH = `${BIN}:${Deno.env.get("PATH")}`;
  const env = { PATH, HOME: folder.root, TERM: "xterm", POWERSHELL_TELEMETRY_OPTOUT: "1" };
  const { code, stdout, stderr } = await folder.spawn("timeout", ["60", program, ...args], {
    stdin,
    env,
  });
  assertEquals(code, 0, stdout + stderr);
  // Shells differ in how they spell a folder, and a path in this one.
  const words = folder.text("noted").split("\n").map((word) => word.replace(/\.\/|\/$/g, ""));
  assertEquals(Object.fromEntries(Object.keys(cases).map((line, at) => [line, words[at]])), cases);
}

const ZSH_START = "bindkey -e; autoload -U compinit; compinit -u -D";
const ZSH_RECORD = "record() { print -r -- $@[-1] >>noted }";

/** Each setup loads the script, and defines `record`, which notes its last argument. */
const SHELLS: [title: string, command: string, setup: string][] = [
  ["bash", "bash --norc", `source ./script; record() { printf '%s\\n' "\${@: -1}" >>noted; }`],
  ["zsh", "zsh -f", `${ZSH_START}; source ./script; ${ZSH_RECORD}`],
  [
    "zsh, with the script in fpath,",
    "zsh -f",
    `mkdir .zsh; mv script .zsh/_msgkit; fpath=(~/.zsh $fpath); ${ZSH_START}; ${ZSH_RECORD}`,
  ],
  [
    "fish",
    "fish --private",
    "source ./script; function record; printf '%s\\n' $argv[-1] >>noted; end",
  ],
];

for (const [title, command, setup] of SHELLS) {
  Deno.test(`${title} completes commands, options, choices, files and folders`, async () => {
    using folder = await workspaceFor(command.split(" ")[0]);
    const cases = { ...CASES, ...FREE_TEXT };
    // Ctrl-A goes to the start of the line. `script` gives the shell a terminal.
    const keys = Object.keys(cases).map((line) => `${line}\t\x01record \n`).join("");
    const terminal = ["script", "-qec", command, "/dev/null"];
    await assertCompletes(folder, terminal, `${setup}\n${keys}exit\n`, cases);
  });
}

Deno.test({
  name: "PowerShell completes commands, options, choices, files and folders",
  ignore: !hasProgram("pwsh"),
  async fn() {
    using folder = await workspaceFor("powershell");
    folder.write("lines", Object.keys(CASES).join("\n"));
    folder.write(
      "run.ps1",
      `Get-Content -Raw script | Invoke-Expression
      function record { Add-Content noted $args[-1] }
      foreach ($line in Get-Content lines) {
        $found = TabExpansion2 $line $line.Length
        $texts = @($found.CompletionMatches | ForEach-Object CompletionText)
        if ($texts) { $line = $line.Substring(0, $found.ReplacementIndex) + ($texts -join 'AND') }
        Invoke-Expression "record $line"
      }`,
    );
    await assertCompletes(folder, ["pwsh", "-NoProfile", "-File", "run.ps1"], undefined, CASES);
  },
});
