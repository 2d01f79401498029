// A JVM, Tcl and Qt each look up translations in what msgfmt compiled.

import { assertEquals } from "@std/assert";
import { entry, header } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

const HEADER = header(
  "UTF-8",
  "Plural-Forms: nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2;\\n",
);
const AWKWARD = 'Otwórz $x [y] {z} "q" \\u0041 😀';
const PLAIN = entry("Open", JSON.stringify(AWKWARD).slice(1, -1)) +
  entry("Draft", "Szkic", "fuzzy");
const inContext = (context: string, msgid: string, msgstr: string) =>
  `msgctxt "${context}"\n${entry(msgid, msgstr)}`;
const numbered = (length: number, make: (n: number) => string) =>
  Array.from({ length }, (_, n) => make(n)).join("");

async function linesOf(folder: Workspace, program: string, ...args: string[]): Promise<string[]> {
  const { code, stdout, stderr } = await folder.spawn(program, args, {
    env: { LC_ALL: "C.UTF-8" },
  });
  assertEquals(code, 0, stderr);
  return stdout.trimEnd().split("\n");
}

Deno.test("a JVM finds texts, contexts and plurals in both kinds of class", async () => {
  using folder = new Workspace({
    "pl.po": HEADER + PLAIN + inContext("door", "Open", "Otwarte") +
      'msgid "file"\nmsgid_plural "files"\nmsgstr[0] "plik"\nmsgstr[1] "pliki"\nmsgstr[2] "plików"\n' +
      numbered(1600, (n) => entry(`key ${n * n}`, `${n}`)),
    "Main.java": `import java.util.*;
      public class Main {
        public static void main(String[] names) throws Exception {
          for (String name : names) {
            ResourceBundle texts = ResourceBundle.getBundle(name, Locale.forLanguageTag("pl-PL"));
            System.out.println(texts.getString("Open"));
            System.out.println(texts.getString("door\\u0004Open"));
            Class<?> type = texts.getClass();
            String[] forms = (String[]) type.getMethod("lookup", String.class).invoke(texts, "file");
            for (long n : new long[] { 1, 22, 12 }) {
              long form = (Long) type.getMethod("pluralEval", long.class).invoke(null, n);
              System.out.println(forms[(int) form]);
            }
            int found = 0;
            for (int n = 0; n < 1600; n++) if (texts.getString("key " + n * n).equals("" + n)) found++;
            System.out.println(found + " of " + Collections.list(texts.getKeys()).size());
            try {
              System.out.println(texts.getString("Draft"));
            } catch (MissingResourceException missing) {
              System.out.println("no draft");
            }
          }
        }
      }`,
  });
  await folder.output("msgfmt --java -r app.One -l pl -d classes pl.po");
  await folder.output("msgfmt --java2 -r app.Two -l pl -d classes pl.po");
  const expected = [AWKWARD, "Otwarte", "plik", "pliki", "plików", "1600 of 1604", "no draft"];
  assertEquals(
    await linesOf(folder, "java", "-cp", "classes", "Main.java", "app.One", "app.Two"),
    [...expected, ...expected],
  );
});

Deno.test("Tcl's msgcat loads the catalog of its locale", async () => {
  using folder = new Workspace({
    "pl.po": HEADER + PLAIN + entry("%d [x]", "%d ż"),
    "main.tcl": `package require msgcat
      msgcat::mclocale pl_PL
      msgcat::mcload .
      puts [msgcat::mc Open]
      puts [msgcat::mc {%d [x]} 3]
      puts [msgcat::mc Draft]`,
  });
  await folder.output("msgfmt --tcl -l pl_PL -d . pl.po");
  assertEquals(await linesOf(folder, "tclsh", "main.tcl"), [AWKWARD, "3 ż", "Draft"]);
});

Deno.test("QTranslator finds texts by context, with and without a table of contexts", async () => {
  const contexts = numbered(100, (n) => inContext(`Dialog${n}`, "Close", `Zamknij ${n}`));
  using folder = new Workspace({
    "mixed.po": HEADER + PLAIN + contexts,
    "contexts.po": HEADER + contexts,
    "main.py": `from PyQt5.QtCore import QTranslator
for name in "mixed.qm", "contexts.qm":
    texts = QTranslator()
    assert texts.load(name)
    print(sum(texts.translate(f"Dialog{n}", "Close") == f"Zamknij {n}" for n in range(100)))
    for context, source in ("", "Open"), ("", "Draft"), ("Other", "Close"):
        print(texts.translate(context, source) or "none")`,
  });
  for (const name of ["mixed", "contexts"]) {
    await folder.output(`msgfmt --qt -o ${name}.qm ${name}.po`);
  }
  assertEquals(
    await linesOf(folder, "/usr/bin/python3", "main.py"),
    ["100", AWKWARD, "none", "none", "100", "none", "none", "none"],
  );
});
