// The runtime's answers against those of Python's gettext module, on real MO files.

import { Translator } from "../../runtime.ts";
import { filesUnder } from "../../tools/support/files.ts";
import type { Tally } from "./compare.ts";

/** Prints, for each file that Python can load, a line with every question and its answer. */
const ASK_PYTHON = `
import gettext, json, sys
COUNTS = [*range(32), 99, 100, 101, 102, 103, 111, 112, 1000, 1001, 1000000]
for path in sys.argv[1:]:
    try:
        t = gettext.GNUTranslations(open(path, "rb"))
    except Exception:
        continue
    rows = []
    for key in t._catalog:
        is_plural = isinstance(key, tuple)
        if is_plural and key[1] > 0:
            continue
        *context, msgid = (key[0] if is_plural else key).split("\\x04", 1)
        name = "n" * is_plural + "p" * len(context) + "gettext"
        for rest in [["plural", n] for n in COUNTS] if is_plural else [[]]:
            args = [*context, msgid, *rest]
            rows.append([name, args, getattr(t, name)(*args)])
    print(json.dumps([path, rows]))
`;

const BATCH = 100;

/** Each file counts as one case. */
export function compareRuntime(folder: string, step: number): Tally {
  const paths = [...filesUnder(folder)].filter((path) => path.endsWith(".mo")).filter((_, i) =>
    i % step === 0
  );
  const tally: Tally = { passed: 0, failures: [] };
  for (let start = 0; start < paths.length; start += BATCH) {
    const args = ["-c", ASK_PYTHON, ...paths.slice(start, start + BATCH)];
    const { success, stdout } = new Deno.Command("python3", { args, stderr: "inherit" })
      .outputSync();
    if (!success) tally.failures.push("Python failed");
    for (const line of new TextDecoder().decode(stdout).split("\n").filter(Boolean)) {
      const [path, rows] = JSON.parse(line);
      const translator = Translator.fromMo(Deno.readFileSync(path), { file: path });
      const wrong = rows.find(([name, args, answer]) => translator[name](...args) !== answer);
      if (!wrong) tally.passed++;
      else {tally.failures.push(
          `${path}: ${JSON.stringify([...wrong, translator[wrong[0]](...wrong[1])])}`,
        );}
    }
  }
  return tally;
}
