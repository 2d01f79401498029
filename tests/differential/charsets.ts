/**
 * Compares every charset with GNU msgconv: each character that it holds, in both directions.
 *
 *     deno run -A tests/differential/charsets.ts GNU_BIN
 */
import { CHARSET_NAMES } from "../../lib/charset/names.ts";
import { type Charset, RAW_BYTE } from "../../lib/charset/charset.ts";
import { findCharset, fromUnicode } from "../../lib/charset/registry.ts";
import { UTF_8 } from "../../lib/charset/utf8.ts";

/** Not GNU's, so msgconv refuses them. */
const ADDITIONS = ["ISO-8859-16", "CP1258"];

const path = Deno.makeTempFileSync();

/** Converts texts as comments, where no byte needs an escape. Undefined if msgconv fails. */
function msgconv(texts: string[], from: Charset, to: Charset): string[] | undefined {
  const comments = texts.map((text) => `# <${text}>\n`).join("");
  const header = `msgid ""\nmsgstr "Content-Type: text/plain; charset=${from.name}\\n"\n`;
  Deno.writeFileSync(path, from.encode(`${header}${comments}msgid "a"\nmsgstr "b"\n`));
  const args = ["--to-code", to.name, path];
  const { success, stdout } = new Deno.Command(`${Deno.args[0]}/msgconv`, { args }).outputSync();
  const lines = to.decode(stdout).split("\n").filter((line) => line.startsWith("# <"));
  return success ? lines.map((line) => line.slice(3, -1)) : undefined;
}

function differences(texts: string[], from: Charset, to: Charset): number {
  const converted = msgconv(texts, from, to);
  return texts.filter((text, i) =>
    converted?.[i] !== fromUnicode(from.toUnicode?.(text) ?? text, to)
  )
    .length;
}

const characters: string[] = [];
for (let codePoint = 1; codePoint < 0x30000; codePoint++) {
  const char = String.fromCodePoint(codePoint);
  if (char.isWellFormed() && char !== "\n") characters.push(char);
}

for (const name of CHARSET_NAMES.filter((name) => name !== "UTF-8" && !ADDITIONS.includes(name))) {
  const charset = findCharset(name)!;
  const writable = characters.filter((char) => fromUnicode(char, charset) !== undefined);
  const readable = new Set(characters.filter((char) => charset.canEncode(char)));
  for (let code = 0x8000; code <= 0xffff; code++) {
    const text = charset.decode(Uint8Array.of(code >> 8, code));
    if (!RAW_BYTE.test(text) && !text.includes("\n") && !text.includes("\0")) readable.add(text);
  }
  // msgconv aborts on any Hebrew letter in a CP1255 file.
  if (name === "CP1255") readable.clear();
  const reading = differences([...readable], charset, UTF_8);
  const writing = differences(writable, UTF_8, charset);
  console.log(
    `${name}: ${reading} of ${readable.size} reads and ${writing} of ${writable.length} writes differ`,
  );
  if (reading + writing > 0) Deno.exitCode = 1;
}
Deno.removeSync(path);
