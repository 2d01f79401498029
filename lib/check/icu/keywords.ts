import { lazy } from "../../catalog/lazy.ts";
import { quote } from "../../catalog/diagnostic.ts";
import {
  type Argument,
  CHOICE_TYPES,
  type IcuFault,
  isPlural,
  VALUE_TYPES,
} from "../../format/icu/message.ts";
import { isUsableSkeleton, styleNames } from "../../format/icu/styles.ts";

const PLURAL_KEY = /^(?:zero|one|two|few|many|other|=.+)$/;
/** Unlike a pattern such as `yyyy` or `d. MMMM`, which a translator may mean. */
const dateStyleName = lazy(() => /^(?![yMLdEHhmsaz]+$)[\p{L}\p{M}]+$/u);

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

/** A style that makes the runtime throw, or that it passes over, so that 50% is shown as 0.5. */
export function findUnknownStyle(
  translated: Argument[],
  source: Argument[] | undefined,
  isLingui: boolean,
): IcuFault | undefined {
  // A program may register styles of its own.
  const ownStyles = new Set(source?.map(({ type, style }) => `${type?.name} ${style?.name}`));
  for (const { type, style } of translated) {
    if (!type || !style || !VALUE_TYPES.includes(type.name)) continue;
    const { name, offset } = style, names = styleNames(type.name, isLingui);
    if (names.includes(name) || ownStyles.has(`${type.name} ${name}`)) continue;
    if (name.startsWith("::")) {
      if (isUsableSkeleton(type.name, name.slice(2), isLingui)) continue;
      return {
        problem: `has the skeleton ${quote(name)}, which the program cannot follow`,
        hint: "skeletons are not translated: the program adapts them to the language",
        offset,
      };
    }
    if (!source || type.name !== "number" && !dateStyleName().test(name)) continue;
    return {
      problem: `has the unknown ${type.name} style ${quote(name)}`,
      hint: `styles are not translated: keep the source's, or use one of ${names.join(", ")}`,
      offset,
    };
  }
}

/** FormatJS throws on it, and Lingui never shows the first of the two branches. */
export function findRepeatedKey(translated: Argument[]): IcuFault | undefined {
  for (const { keys } of translated) {
    const seen = new Set<string>();
    const key = keys.find(({ name }) => seen.size === seen.add(name).size);
    if (!key) continue;
    return {
      problem: `has the branch ${quote(key.name)} twice`,
      hint: "remove one of them, or give it the key that was meant",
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
