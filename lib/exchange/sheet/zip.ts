// Unpacks single files of a zip. fflate's own `unzipSync` believes the stated sizes, and checks no sum.

// The plain entry point imports `node:module`, which would load at each start of the commands.
import { Inflate, ZipPassThrough } from "fflate/browser";
import { type CatalogError, catalogError } from "../../catalog/diagnostic.ts";
import { tooLarge, UNPACKED_LIMIT } from "./limits.ts";

interface Entry {
  isEncrypted: boolean;
  isStored: boolean;
  sum: number;
  size: number;
  packed: Uint8Array;
}

const END = 0x06054b50, END_LOCATOR_64 = 0x07064b50, ENTRY = 0x02014b50, IN_EXTRA_64 = 0xffffffff;

/** A step unpacks to at most 1,032 times its size, so a false size shows within 17 MB. */
const STEP = 16 * 1024;
/** A block gives output within 64 KiB. fflate copies what follows the last one again at each step. */
const IDLE_STEP_LIMIT = 8;

export function damagedWorkbook(cause: string, file: string): CatalogError {
  const hint = "ask for the file again, or open it and save it as an Excel workbook (.xlsx)";
  return catalogError("import-unreadable", `the workbook is damaged: ${cause}`, { file, hint });
}

export function encryptedWorkbook(file: string): CatalogError {
  const hint = "remove its password, and save it as an Excel workbook (.xlsx)";
  return catalogError("import-unreadable", "the workbook is encrypted", { file, hint });
}

/** Gives the content of a file by its name in any case, or undefined if the zip lacks it. */
export function openZip(bytes: Uint8Array, file: string): (name: string) => Uint8Array | undefined {
  const entries = readDirectory(bytes);
  if (!entries) throw damagedWorkbook("it is cut short, or is no zip file", file);
  let room = UNPACKED_LIMIT;
  return (name) => {
    const entry = entries.get(name.toLowerCase());
    if (!entry) return undefined;
    if (entry.isEncrypted) throw encryptedWorkbook(file);
    // Entries may overlap, so packed bytes count too.
    if ((room -= Math.max(entry.size, entry.packed.length)) < 0) {
      throw tooLarge(`the workbook unpacks to more than ${UNPACKED_LIMIT >> 20} MiB`, file);
    }
    const content = entry.isStored ? entry.packed : inflate(entry);
    if (content?.length === entry.size && checksum(content) === entry.sum) return content;
    throw damagedWorkbook("a part does not have its stated size and checksum", file);
  };
}

function readDirectory(bytes: Uint8Array): Map<string, Entry> | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number) => view.getUint16(at, true),
    u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => u32(at) + u32(at + 4) * 2 ** 32;
  const entries = new Map<string, Entry>(), decoder = new TextDecoder();
  try {
    let end = bytes.length - 22;
    while (u32(end) !== END) end--;
    const is64 = end >= 20 && u32(end - 20) === END_LOCATOR_64;
    for (let at = is64 ? u64(u64(end - 12) + 48) : u32(end + 16); u32(at) === ENTRY;) {
      const nameEnd = at + 46 + u16(at + 28), extraEnd = nameEnd + u16(at + 30);
      // Tools that stream their output use Zip64 at any size. Its extra field has the tag 1.
      let extra = nameEnd;
      while (extra < extraEnd && u16(extra) !== 1) extra += 4 + u16(extra + 2);
      const [size, packedSize, local] = [24, 20, 42].map((field) =>
        u32(at + field) === IN_EXTRA_64 ? u64((extra += 8) - 4) : u32(at + field)
      );
      const start = local + 30 + u16(local + 26) + u16(local + 28);
      const name = decoder.decode(bytes.subarray(at + 46, nameEnd));
      entries.set(name.replaceAll("\\", "/").toLowerCase(), {
        isEncrypted: (u16(at + 8) & 1) === 1,
        isStored: u16(at + 10) === 0,
        sum: u32(at + 16),
        size,
        packed: bytes.subarray(start, start + packedSize),
      });
      at = extraEnd + u16(at + 32);
    }
    return entries;
  } catch (error) {
    // An offset led out of the file.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function inflate({ packed, size }: Entry): Uint8Array | undefined {
  const content = new Uint8Array(size);
  let length = 0, idleSteps = 0;
  const stream = new Inflate((chunk) => {
    content.set(chunk, length);
    length += chunk.length;
    idleSteps = chunk.length > 0 ? 0 : idleSteps + 1;
  });
  try {
    for (let at = 0; at < packed.length; at += STEP) {
      if (idleSteps > IDLE_STEP_LIMIT) return undefined;
      stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
    }
  } catch {
    // The data is not valid, or has outgrown its stated size.
    return undefined;
  }
  return content.subarray(0, length);
}

/** fflate gives its CRC-32 only by way of a zip's stream. */
function checksum(content: Uint8Array): number {
  const stream = new ZipPassThrough("");
  stream.ondata = () => {};
  stream.push(content, true);
  return stream.crc >>> 0;
}
