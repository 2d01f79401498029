import { words } from "../../lexing/defaults.ts";

const SHARED = "as async await break const continue crate enum false fn for if impl let loop " +
  "match mod mut pub return self static struct super trait true type unsafe use where while";

const RESERVED = new Set(words(SHARED + " dyn else extern in move ref yield"));

/** Among a macro's tokens, gettext takes some reserved words for names, and the basic types not. */
const RESERVED_IN_MACRO = new Set(words(
  SHARED + " default gen union bool char str f32 f64 " +
    "i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize",
));

const isWord = (text: string) => /^[\w\x80-\uffff]/.test(text);

/** Whether a token can name a function or a macro. */
export const isName = (text: string): boolean => isWord(text) && !RESERVED.has(text);

export const isNameInMacro = (text: string): boolean =>
  isWord(text) && !RESERVED_IN_MACRO.has(text);

/** Whether an operator after this token has a left side. */
export function endsOperand(text: string): boolean {
  return isName(text) || /^(?:[")\]}?]|self|await|true|false)$/.test(text);
}
