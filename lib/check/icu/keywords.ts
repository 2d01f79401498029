import { quote } from "../../catalog/diagnostic.ts";
import { type Argument, type IcuFault, isPlural } from "./parse.ts";

const CHOICE_TYPES = ["plural", "select", "selectordinal"];
const VALUE_TYPES = ["number", "date", "time", "spellout", "ordinal", "duration", "choice"];
const PLURAL_KEY = /^(?:zero|one|two|few|many|other|=-?\d+(?:\.\d+)?)$/;

/** A type or a branch's key that the program will not know. Without a source, any select key goes. */
export function findUnknownKeyword(
  translated: Argument[],
  source: Argument[] | undefined,
): IcuFault | undefined {
  // A program may register types of its own.
  const ownTypes = new Set(source?.map(({ type }) => type?.name));
  const selectKeys = keysOfSelects(source ?? []);
  for (const argument of translated) {
    const { type, keys } = argument;
    if (!type) continue;
    const types = keys.length > 0 ? CHOICE_TYPES : CHOICE_TYPES.concat(VALUE_TYPES);
    if (!types.includes(type.name) && !ownTypes.has(type.name) && (source || keys.length > 0)) {
      return {
        problem: `has the unknown ICU type ${quote(type.name)}`,
        hint: `types are not translated: ${types.join(", ")}`,
        offset: type.offset,
      };
    }
    const known = selectKeys.get(argument.name);
    const key = keys.find(({ name }) =>
      isPlural(argument) ? !PLURAL_KEY.test(name) : known && name !== "other" && !known.has(name)
    );
    if (!key) continue;
    return {
      problem: `has a branch ${quote(key.name)} that is never chosen`,
      hint: isPlural(argument)
        ? "keys are not translated: zero, one, two, few, many, other, or a number as in =0"
        : `keys are not translated: ${quote([...known!].join(", "))}`,
      offset: key.offset,
    };
  }
}

function keysOfSelects(all: Argument[]): Map<string, Set<string>> {
  const keysByName = new Map<string, Set<string>>();
  for (const { name, type, keys } of all) {
    if (type?.name !== "select") continue;
    const known = keysByName.get(name) ?? new Set();
    for (const key of keys) known.add(key.name);
    keysByName.set(name, known);
  }
  return keysByName;
}

function lacksOther({ keys }: Argument): boolean {
  return keys.length > 0 && keys.every(({ name }) => name !== "other");
}

/** Lingui accepts a choice without `other`, so a translation may follow its source in that. */
export function findMissingOther(translated: Argument[], source: Argument[]): IcuFault | undefined {
  const excused = new Set(source.filter(lacksOther).map(({ name }) => name));
  const choice = translated.find((one) => lacksOther(one) && !excused.has(one.name));
  return choice && {
    problem: `has no "other" branch for ${quote(choice.name)}`,
    hint: "add other {...}, which ICU needs in every language",
    offset: choice.offset,
  };
}
