import { UTF_8 } from "../../charset/utf8.ts";
import { codeReader, type Reader } from "../core/reader.ts";
import { decodeSource } from "../core/source.ts";
import { cLanguage } from "../languages/c/language.ts";

/**
 * GTK's Blueprint. Its strings, comments and calls are those of C, and builds rely on the flags
 * that they get as C. But a string may stand in single quotes too.
 */
export const blueprintReader: Reader = codeReader((settings) => {
  const c = cLanguage("C", settings);
  return {
    ...c,
    keywords: [...c.keywords, "_", "C_:1c,2"],
    extract(source, scan) {
      const { file, charset = UTF_8 } = source;
      c.extract({ file, charset, text: withDoubleQuotes(decodeSource(source, charset)) }, scan);
    },
  };
});

function withDoubleQuotes(text: string): string {
  const opener = /\/[/*]|["']/g;
  let result = "", copied = 0;
  for (let match; (match = opener.exec(text));) {
    const { 0: mark, index: start } = match;
    if (mark[0] === "/") {
      const end = text.indexOf(mark === "//" ? "\n" : "*/", start + 2);
      if (end < 0) break;
      opener.lastIndex = end + (mark === "//" ? 1 : 2);
      continue;
    }
    let end = start + 1;
    while (end < text.length && text[end] !== mark && text[end] !== "\n") {
      end += text.startsWith("\\\r\n", end) ? 3 : text[end] === "\\" ? 2 : 1;
    }
    opener.lastIndex = end + 1;
    if (mark === '"' || text[end] !== mark) continue;
    const body = text.slice(start + 1, end).replace(/\\[^]|"/g, (one) => one === '"' ? '\\"' : one);
    result += `${text.slice(copied, start)}"${body}"`;
    copied = end + 1;
  }
  return result + text.slice(copied);
}
