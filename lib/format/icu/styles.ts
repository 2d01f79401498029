// The styles of numbers, dates and times that FormatJS and Lingui have built in.

const DATE_NAMES = ["short", "medium", "long", "full"];

/** A stem of a number skeleton that FormatJS acts on, with its options. */
const NUMBER_STEM = new RegExp(`^(?:${
  [
    /percent|%|%x100|KK?|compact-(?:short|long)|notation-simple|EE?(?:\+[!?])?0+/,
    /(?:scientific|engineering)(?:\/[^/]+)*/,
    /currency\/[A-Za-z]{3}|(?:measure-)?unit\/[a-z-]+|scale\/[\d.]+|integer-width\/\*0+/,
    /(?:group|precision|rounding-mode|sign|unit-width)-[a-z-]+|,_|\+[!?_]|\(\)[!?]?/,
    /0+|\.0*(?:\*|#*)(?:\/(?:w|@+(?:\+|#*)[rs]?))?|@+(?:\+|#*)[rs]?/,
  ].map(({ source }) => source).join("|")
})$`);

/** The letters that FormatJS throws on. It passes over all else that it does not know. */
const REFUSED_FIELD = /[YuUrqQwWDFbBZOvVXx]|(?<![Eec])[ec][Eec]{0,2}(?![Eec])/;

/** Lingui takes each of these once, and nothing else, not even a space. */
const LINGUI_FIELDS = [
  /^G/,
  /^[yr]/,
  /^[ML]{1,5}$/,
  /^d/,
  /^(?:E|[ec]{3})/,
  /^[abB]/,
  /^[hHkKjJC]/,
  /^m/,
  /^s/,
  /^(?:[zZOvx]|V{4}$)/,
];

/** `currency` is not among them, as it fails until the program says which one. */
export function styleNames(type: string, isLingui: boolean): string[] {
  if (type !== "number") return isLingui ? [...DATE_NAMES, "default"] : DATE_NAMES;
  return [isLingui ? "decimal" : "integer", "percent"];
}

/** Whether the runtime can follow a skeleton, which is what comes after `::` in a style. */
export function isUsableSkeleton(type: string, skeleton: string, isLingui: boolean): boolean {
  if (isLingui) return type === "time" || type === "date" && hasLinguiFields(skeleton);
  if (skeleton.trim() === "") return false;
  if (type !== "number") return !REFUSED_FIELD.test(skeleton.replace(/'[^']*'/g, " "));
  return skeleton.trim().split(/\p{Pattern_White_Space}+/u).every((stem) => NUMBER_STEM.test(stem));
}

function hasLinguiFields(skeleton: string): boolean {
  const fields = (skeleton.match(/(.)\1*/gs) ?? [])
    .map((run) => LINGUI_FIELDS.findIndex((field) => field.test(run)));
  return !fields.includes(-1) && new Set(fields).size === fields.length;
}
