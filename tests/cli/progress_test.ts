import { assertEquals } from "@std/assert";
import { Progress, withProgress } from "../../cli/report/progress.ts";
import type { FileSystem } from "../../lib/files/file_system.ts";

const line = (text: string) => `\r${text}\x1b[K`;

function fakeTerminal({ isWatched = true, columns = 80 } = {}) {
  const clock = { now: 0 }, written: string[] = [];
  const progress: Progress = new Progress({
    now: () => clock.now,
    isWatched: () => isWatched,
    columns: () => columns,
    write(text) {
      // As the real streams do before any output.
      progress.clear();
      written.push(text);
    },
  });
  const showAt = (now: number, text: string) => {
    clock.now = now;
    progress.show(text);
  };
  return { clock, written, progress, showAt };
}

Deno.test("progress writes nothing in the first second, or where nobody watches", () => {
  for (const [now, isWatched] of [[999, true], [5000, false]] as const) {
    const { written, progress, showAt } = fakeTerminal({ isWatched });
    showAt(now, "busy");
    progress.clear();
    assertEquals(written, []);
  }
});

Deno.test("progress is redrawn ten times a second at most, and cleared once", () => {
  const { written, progress, showAt } = fakeTerminal();
  for (const now of [1000, 1099, 1100]) showAt(now, `at ${now}`);
  progress.clear();
  progress.clear();
  assertEquals(written, ["at 1000", "at 1100", ""].map(line));
});

Deno.test("progress stops short of the terminal's last column", () => {
  const { written, showAt } = fakeTerminal({ columns: 8 });
  showAt(1000, "12 of 90 catalogs");
  assertEquals(written, [line("12 of 9")]);
});

Deno.test("a file system shows how many different files it has read, and written", async () => {
  const { clock, written, progress } = fakeTerminal();
  const slowly = <Result>(result: Result) => () => {
    clock.now += 1000;
    return result;
  };
  const disk: FileSystem = {
    status: () => undefined,
    realPath: (path) => path,
    readFolder: slowly(["a"]),
    readFile: slowly(Uint8Array.of(7)),
    writeFile: slowly(undefined),
  };
  const files = withProgress(disk, progress);
  clock.now = 1000;
  assertEquals(files.readFolder("."), ["a"]);
  for (const path of ["a", "a", "b"]) assertEquals(files.readFile(path), Uint8Array.of(7));
  await files.writeFile("c", new Uint8Array(), { durable: false });
  assertEquals(
    written,
    ["looking for files", "1 file read", "1 file read", "2 files read", "1 file written"].map(line),
  );
});
