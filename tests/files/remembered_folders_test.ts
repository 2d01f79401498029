import { assertEquals } from "@std/assert";
import { withRememberedFolders } from "../../lib/files/remembered_folders.ts";
import { inMemory } from "../support/memory_files.ts";

Deno.test("a search reads each folder once, and asks for nothing that its names rule out", () => {
  const { files } = inMemory({ "po/Linguas": "de" }), asked: string[] = [];
  const remembering = withRememberedFolders({
    ...files,
    status: (path) => (asked.push(path), files.status(path)),
    readFolder: (path) => (asked.push(path + "/"), files.readFolder(path)),
  });
  const kinds = ["po", "po", "po/.gitignore", "po/Linguas", "po/LINGUAS", "po/Linguas"]
    .map((path) => remembering.status(path)?.kind);
  assertEquals(kinds, ["folder", "folder", undefined, "file", undefined, "file"]);
  assertEquals(remembering.readFolder("po"), ["Linguas"]);
  // Only the system knows whether case counts.
  assertEquals(asked, ["po", "po/", "po/Linguas", "po/LINGUAS"]);
});
