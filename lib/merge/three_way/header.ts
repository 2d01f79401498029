import { mergeOrder, pick, type Versions } from "./values.ts";

/**
 * Merges field by field. Where both sides changed one, the later date wins, and for the others the
 * side that was revised last. `lostRule` is the other side's plural rule, if those clash.
 */
export function mergeHeaderText(versions: Versions<string>): { text: string; lostRule?: string } {
  let lostRule: string | undefined;
  const text = pick(versions, () => {
    const [base, ours, theirs] = versions.map((header) => readFields(header ?? ""));
    const later = (name: string) =>
      timeOf(theirs.get(name)) > timeOf(ours.get(name)) ? theirs : ours;
    return mergeOrder([[...base.keys()], [...ours.keys()], [...theirs.keys()]]).map((name) => {
      const lines: Versions<string> = [
        base.get(name) ?? "",
        ours.get(name) ?? "",
        theirs.get(name) ?? "",
      ];
      return pick(lines, () => {
        if (name !== "Plural-Forms") {
          return later(name.endsWith("-Date") ? name : "PO-Revision-Date").get(name) ?? "";
        }
        if (lines[1].replace(/[\s();]/g, "") !== lines[2].replace(/[\s();]/g, "")) {
          lostRule = lines[2].trim();
        }
        return lines[1];
      });
    }).join("");
  });
  return lostRule === undefined ? { text } : { text, lostRule };
}

/** Each field's whole lines, by name. */
function readFields(header: string): Map<string, string> {
  const fields = new Map<string, string>();
  for (const line of header.split("\n").filter(Boolean)) {
    const name = line.split(":", 1)[0];
    fields.set(name, (fields.get(name) ?? "") + line + "\n");
  }
  return fields;
}

function timeOf(line = ""): number {
  const [, day, time, hours = "+00", minutes = "00"] =
    /(\d{4}-\d\d-\d\d) (\d\d:\d\d)(?::\d\d)? ?(?:([-+]\d\d):?(\d\d))?/.exec(line) ?? [];
  return Date.parse(`${day}T${time}${hours}:${minutes}`) || 0;
}
