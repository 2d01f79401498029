// The two ways in which a ResourceBundle class holds its messages.

import { type Message, messageKey } from "../../catalog/message.ts";
import { buildHashTable } from "./hash_table.ts";

/** The Java code that differs between them. Bodies are lists of lines. */
export interface JavaTable {
  type: string;
  creation: string;
  /** For each message, the statements that put it into `t`. */
  entries: string[][];
  /** How many entries one method may hold, within Java's limit on its size. */
  entriesPerMethod: number;
  pluralsType: string;
  pluralsBody: string[];
  lookupBody: string[];
  /** The shortest expression for the value of `msgid`. */
  lookupCall: string;
  keysType: string;
  keysBody: string[];
}

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", '"': '\\"', "\\": "\\\\" };

function javaString(text: string): string {
  const escape = (unit: string) =>
    ESCAPES[unit] ?? "\\u" + unit.charCodeAt(0).toString(16).padStart(4, "0");
  return `"${text.replace(/["\\]|[^ -~]/g, escape)}"`;
}

function javaArray(texts: string[]): string {
  return `new java.lang.String[] { ${texts.map(javaString).join(", ")} }`;
}

export function isPlural({ msgidPlural }: Message): boolean {
  return msgidPlural !== undefined;
}

function keyOf(message: Message): string {
  return javaString(messageKey(message));
}

function valueOf(message: Message): string {
  return isPlural(message) ? javaArray(message.msgstr) : javaString(message.msgstr[0]);
}

/** For `--java`: a Hashtable, filled when the class is loaded. */
export function runtimeTable(messages: Message[]): JavaTable {
  const type = "java.util.Hashtable<java.lang.String,java.lang.Object>";
  return {
    type,
    creation: `new ${type}()`,
    entries: messages.map((message) => [`t.put(${keyOf(message)},${valueOf(message)});`]),
    entriesPerMethod: 1500,
    pluralsType: type,
    pluralsBody: [
      `${type} p = new ${type}();`,
      ...messages.filter(isPlural).map((message) =>
        `p.put(${keyOf(message)},${javaString(message.msgidPlural!)});`
      ),
      "return p;",
    ],
    lookupBody: ["return table.get(msgid);"],
    lookupCall: "table.get(msgid)",
    keysType: "java.util.Enumeration<java.lang.String>",
    keysBody: ["return table.keys();"],
  };
}

/** For `--java2`: an array of keys and values in turn, already hashed. */
export function hashedTable(messages: Message[]): JavaTable {
  const { slots, cost } = buildHashTable(messages.map(messageKey));
  const placed = [...slots].flatMap((index, slot) =>
    index < 0 ? [] : { message: messages[index], at: 2 * slot }
  );
  const plurals = placed.flatMap(({ message }) => message.msgidPlural ?? []);
  const element = plurals.length > 0 ? "java.lang.Object" : "java.lang.String";
  const length = 2 * slots.length;
  return {
    type: `${element}[]`,
    creation: `new ${element}[${length}]`,
    entries: placed.map(({ message, at }) => [
      `t[${at}] = ${keyOf(message)};`,
      `t[${at + 1}] = ${valueOf(message)};`,
    ]),
    entriesPerMethod: 1000,
    pluralsType: "java.lang.String[]",
    pluralsBody: [`return ${javaArray(plurals)};`],
    lookupBody: [
      "int hash_val = msgid.hashCode() & 0x7fffffff;",
      `int idx = (hash_val % ${slots.length}) << 1;`,
      ...cost > 0 ? probingSearch(slots.length) : DIRECT_SEARCH,
    ],
    lookupCall: "lookup(msgid)",
    keysType: "java.util.Enumeration",
    keysBody: [
      "return",
      "  new java.util.Enumeration() {",
      "    private int idx = 0;",
      `    { while (idx < ${length} && table[idx] == null) idx += 2; }`,
      "    public boolean hasMoreElements () {",
      `      return (idx < ${length});`,
      "    }",
      "    public java.lang.Object nextElement () {",
      "      java.lang.Object key = table[idx];",
      `      do idx += 2; while (idx < ${length} && table[idx] == null);`,
      "      return key;",
      "    }",
      "  };",
    ],
  };
}

const DIRECT_SEARCH = [
  "java.lang.Object found = table[idx];",
  "if (found != null && msgid.equals(found))",
  "  return table[idx + 1];",
  "return null;",
];

function probingSearch(size: number): string[] {
  const probe = [
    "  java.lang.Object found = table[idx];",
    "  if (found == null)",
    "    return null;",
    "  if (msgid.equals(found))",
    "    return table[idx + 1];",
  ];
  return [
    "{",
    ...probe,
    "}",
    `int incr = ((hash_val % ${size - 2}) + 1) << 1;`,
    "for (;;) {",
    "  idx += incr;",
    `  if (idx >= ${2 * size})`,
    `    idx -= ${2 * size};`,
    ...probe,
    "}",
  ];
}
