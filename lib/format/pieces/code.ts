// What a program reads in the middle of prose. Each pattern is bounded, or starts a word.

/** A long option, without its value. `--More--` is a word between dashes. */
export const OPTION = /(?<![\w-])--[a-z][A-Za-z\d]*(?:-[A-Za-z\d]+)*(?![A-Za-z\d]|--(?!\w))/g;

/** A name with an underscore inside it. A word with accents is none. */
export const IDENTIFIER = /(?<![\w\xc0-\u024f])[a-z][a-z\d]*(?:_[a-z\d]+)+(?![\w\xc0-\u024f])/gi;

/** Ends before the punctuation of its sentence, and before the first character beyond ASCII. */
export const URL = /\b(?:https?|ftp):\/\/[\w.~:/?#@!$&+,;=%-]*[\w/#=&%~-]/gi;

export const ENTITY = /&(?:[a-z][a-z\d]{1,31}|#\d{1,7}|#x[\da-f]{1,6});/gi;
