import { catalogError } from "../../catalog/diagnostic.ts";
import { hasMoMagic, MO_MAGIC } from "../../catalog/wrong_file.ts";

/**
 * Strings may overlap, so a small file could stand for a vast amount of text. Real files share
 * little or nothing; this many times the file's size is plenty.
 */
const EXPANSION_LIMIT = 16;

/** Reads words and strings from an MO file, checking every offset against its size. */
export class MoReader {
  declare readonly bytes: Uint8Array;
  declare private readonly view: DataView;
  declare private readonly littleEndian: boolean;
  declare private readonly file: string | undefined;
  declare private allowance: number;

  constructor(bytes: Uint8Array, file: string | undefined) {
    if (!hasMoMagic(bytes)) throw notMoError(bytes, file);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.littleEndian = this.view.getUint32(0, true) === MO_MAGIC;
    this.file = file;
    this.allowance = EXPANSION_LIMIT * bytes.length + 65536;
  }

  fail(cause: string): never {
    throw catalogError("damaged-mo", `the MO file is damaged: ${cause}`, {
      file: this.file,
      hint: "compile it again from its PO file",
    });
  }

  require(offset: number, length: number, what: string): void {
    if (offset + length <= this.bytes.length) return;
    this.fail(`${what} at byte ${offset} runs past the end, at byte ${this.bytes.length}`);
  }

  word(offset: number): number {
    this.require(offset, 4, "a number");
    return this.view.getUint32(offset, this.littleEndian);
  }

  /** Accounts for work or memory that the file asks for. */
  spend(amount: number): void {
    this.allowance -= amount;
    if (this.allowance < 0) this.fail("its entries overlap far more than a real file's do");
  }

  slice(offset: number, length: number): Uint8Array {
    this.require(offset, length, "a string");
    this.spend(length + 1);
    return this.bytes.subarray(offset, offset + length);
  }

  /** Where the two tables of strings are, and how many each has. */
  tables(): { count: number; originalsAt: number; translationsAt: number } {
    const revision = this.word(4) >>> 16;
    if (revision > 1) this.fail(`its format revision, ${revision}, is unknown`);
    const count = this.word(8), originalsAt = this.word(12), translationsAt = this.word(16);
    if (count > 0) this.require(Math.max(originalsAt, translationsAt), 8 * count, "a table");
    return { count, originalsAt, translationsAt };
  }

  /** Checks the string that the (length, offset) pair at `at` describes. */
  verifyString(at: number): void {
    const length = this.word(at), offset = this.word(at + 4);
    this.require(offset, length + 1, "a string");
    this.spend(length + 1);
    if (this.bytes[offset + length] !== 0) this.fail(`the string at byte ${offset} lacks its NUL`);
  }
}

/** The string that {@link MoReader.verifyString} checks, without its NUL. The runtime has no need of it. */
export function stringAt(reader: MoReader, at: number): Uint8Array {
  reader.verifyString(at);
  return reader.bytes.subarray(reader.word(at + 4), reader.word(at + 4) + reader.word(at));
}

function notMoError(bytes: Uint8Array, file: string | undefined): Error {
  const start = new TextDecoder().decode(bytes.subarray(0, 8192)).replaceAll("\0", "");
  if (/msgid[ \t]*"/.test(start) || start.startsWith("# ")) {
    return catalogError("text-given-as-mo", "this is a PO file, not a compiled MO file", {
      file,
      hint: "msgfmt compiles a PO file to an MO file",
    });
  }
  const cause = bytes.length === 0 ? "it is empty" : "it does not start with the MO magic number";
  return catalogError("not-mo", `this is not an MO file: ${cause}`, { file });
}
