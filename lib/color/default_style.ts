/** It keeps to the basic terminal colours, which a theme makes readable on its own background. */
export const DEFAULT_STYLE = `
.translator-comment { color: green; }
.extracted-comment { color: green; font-style: italic; }
.reference-comment, .previous-comment, .obsolete { color: gray; }
.flag { color: teal; }
.fuzzy-flag { color: olive; font-weight: bold; }
.keyword { font-weight: bold; }
.translated .msgstr .string { color: green; }
.fuzzy .msgstr .string { color: olive; }
.untranslated .msgstr { color: maroon; }
.escape-sequence { color: teal; }
.format-directive { color: purple; font-weight: bold; }
.invalid-format-directive { color: red; font-weight: bold; text-decoration: underline; }
`;
