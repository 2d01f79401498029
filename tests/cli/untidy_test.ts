import { assert, assertEquals } from "@std/assert";
import { sample } from "../support/catalogs.ts";
import { SAVED_FORMS } from "../support/saved_forms.ts";
import { Workspace } from "../support/workspace.ts";

Deno.test("the commands treat untidy files as clean ones", async () => {
  using folder = new Workspace({ "app.pot": sample("app.pot") });
  const results = new Map<string, Promise<Uint8Array>>();
  const result = (line: string, stdin: Uint8Array) => {
    const key = line + stdin.join();
    if (!results.has(key)) results.set(key, folder.run(line, { stdin }).then(({ bytes }) => bytes));
    return results.get(key)!;
  };
  for (const [name, saved, clean] of SAVED_FORMS) {
    for (const line of ["msgfmt -c -o - -", "msgen -", "msgmerge - app.pot"]) {
      const [actual, expected] = await Promise.all([result(line, saved), result(line, clean)]);
      assert(expected.length > 0);
      assertEquals(actual, expected, `${line} on a file with ${name}`);
    }
  }
});
