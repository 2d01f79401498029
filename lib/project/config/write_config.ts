import type { Config } from "./config.ts";
import { CONFIG_SHAPE, type Shape } from "./keys.ts";

const LINE_WIDTH = 100;

/** JSON for a person to read: keys in the reference's order, and short lists on one line. */
export function configText(config: Config): string {
  return spell(config, CONFIG_SHAPE, "", 0) + "\n";
}

function spell(value: unknown, shape: Shape | undefined, indent: string, column: number): string {
  if (typeof value !== "object" || value === null) {
    return JSON.stringify(value === Infinity ? 0 : value);
  }
  const inner = indent + "  ";
  const block = (open: string, items: string[], close: string) =>
    `${open}\n${items.map((item) => inner + item).join(",\n")}\n${indent}${close}`;
  if (Array.isArray(value)) {
    const items = value.map((item) => spell(item, shape?.items, inner, inner.length));
    const line = `[${items.join(", ")}]`;
    return column + line.length < LINE_WIDTH && !line.includes("\n")
      ? line
      : block("[", items, "]");
  }
  const members = new Map(Object.entries(value));
  const names = new Set([...Object.keys(shape?.properties ?? {}), ...members.keys()]);
  const lines = [...names].filter((name) => !isAbsent(members.get(name))).map((name) => {
    const lead = JSON.stringify(name) + ": ", own = shape?.properties?.[name];
    return lead + spell(members.get(name), own, inner, inner.length + lead.length);
  });
  return block("{", lines, "}");
}

function isAbsent(value: unknown): boolean {
  return value === undefined || typeof value === "object" && Object.values(value!).every(isAbsent);
}
