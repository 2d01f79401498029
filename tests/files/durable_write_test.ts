import { assertEquals, assertRejects } from "@std/assert";
import { writeFile } from "../../cli/io/write_file.ts";
import type { Disk, OpenFile } from "../../lib/files/disk.ts";
import { diskFileSystem } from "../../lib/files/disk_file_system.ts";
import { CatalogError } from "../../mod.ts";
import { utf8 } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

const BYTES = utf8("new");

/** The calls of an empty disk that leave a file in place, each logged when it has ended. */
function recordingCalls(log: string[], flushError?: Error) {
  const flush = () => {
    if (flushError) throw flushError;
    log.push("flush");
  };
  const file = {
    writeSync: (bytes: Uint8Array) => (log.push("write"), bytes.length),
    // Late, so that a flush which nobody waits for ends after the rename.
    sync: () => new Promise((resolve) => setTimeout(resolve)).then(flush),
    syncSync: flush,
    close() {},
  } as OpenFile;
  return {
    openSync: () => file,
    renameSync: () => void log.push("rename"),
    removeSync: () => void log.push("remove"),
  };
}

function recordingDisk(log: string[], flushError?: Error): Disk {
  const lstatSync = () => {
    throw new Deno.errors.NotFound();
  };
  const calls: Partial<Disk> = {
    build: { os: "linux" },
    lstatSync,
    ...recordingCalls(log, flushError),
  };
  return calls as Disk;
}

Deno.test("a durable file is flushed before it is renamed, and another is not flushed", async () => {
  const callsOf = async (durable: boolean) => {
    const log: string[] = [];
    await diskFileSystem(recordingDisk(log)).writeFile("de.po", BYTES, { durable });
    return log;
  };
  assertEquals(await callsOf(true), ["write", "flush", "rename"]);
  assertEquals(await callsOf(false), ["write", "rename"]);
});

Deno.test("a file that cannot be flushed replaces nothing", async () => {
  const log: string[] = [], files = diskFileSystem(recordingDisk(log, new Error("disk failure")));
  await assertRejects(() => files.writeFile("de.po", BYTES, { durable: true }), CatalogError);
  assertEquals(log, ["write", "remove"]);
});

Deno.test("the GNU commands' writer flushes a durable file before it renames it", () => {
  using folder = new Workspace({});
  const callsOf = (durable: boolean) => {
    const log: string[] = [], { openSync, renameSync, removeSync } = Deno;
    // Its disk is the Deno namespace itself.
    Object.assign(Deno, recordingCalls(log));
    try {
      writeFile(folder.path("de.po"), BYTES, { durable });
    } finally {
      Object.assign(Deno, { openSync, renameSync, removeSync });
    }
    return log;
  };
  assertEquals(callsOf(true), ["write", "flush", "rename"]);
  assertEquals(callsOf(false), ["write", "rename"]);
});
