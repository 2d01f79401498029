import { counted } from "../../lib/catalog/text.ts";
import type { FileSystem } from "../../lib/files/file_system.ts";
import { beforeEachOutput, writeStderr } from "../io/streams.ts";
import { host } from "../host/current.ts";

/** Where progress is shown, and the clock that it goes by. */
export interface Screen {
  /** Milliseconds since the command started. */
  now(): number;
  /** Whether a person is watching, on a terminal that can erase a line. */
  isWatched(): boolean;
  columns(): number;
  write(text: string): void;
}

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const ERASE_TO_END = "\x1b[K";

/** One line that says how far slow work is. Synchronous work starves timers, so it reports itself. */
export class Progress {
  private readonly screen: Screen;
  private nextDraw = QUIET_MS;
  private isShown = false;

  constructor(screen: Screen) {
    this.screen = screen;
  }

  /** Cheap enough to call for each file. The text must be ASCII, so that its length is its width. */
  show(text: string): void {
    const { screen } = this, now = screen.now();
    if (now < this.nextDraw) return;
    this.nextDraw = now + REDRAW_MS;
    if (!screen.isWatched()) return;
    // Some terminals wrap as soon as the last column is written.
    this.draw(text.slice(0, screen.columns() - 1));
  }

  clear(): void {
    if (this.isShown) this.draw("");
  }

  private draw(text: string): void {
    // Writing to stderr calls `clear`, which must then do nothing.
    this.isShown = false;
    this.screen.write(`\r${text}${ERASE_TO_END}`);
    this.isShown = text !== "";
  }
}

/** The same files, with a count of those that have been read and written as progress. */
export function withProgress(files: FileSystem, progress: Progress): FileSystem {
  const read = new Set<string>();
  let written = 0;
  const showReading = () =>
    progress.show(read.size > 0 ? `${counted(read.size, "file")} read` : "looking for files");
  return {
    ...files,
    readFolder(path) {
      showReading();
      return files.readFolder(path);
    },
    readFile(path, status) {
      const bytes = files.readFile(path, status);
      read.add(path);
      showReading();
      return bytes;
    },
    async writeFile(path, bytes, options) {
      await files.writeFile(path, bytes, options);
      progress.show(`${counted(++written, "file")} written`);
    },
  };
}

const USUAL_COLUMNS = 80;

/** Progress on stderr, which makes way for any other output and is gone when the command ends. */
export function terminalProgress(): Progress {
  const progress = new Progress({
    now: () => performance.now(),
    isWatched: () => host.stderr.isTerminal() && host.env.get("TERM") !== "dumb",
    columns: () => host.terminalColumns() || USUAL_COLUMNS,
    write: writeStderr,
  });
  const clear = () => progress.clear();
  beforeEachOutput(clear);
  host.atExit(clear);
  return progress;
}
