// What the readers of reStructuredText and Markdown have in common.

/** One piece of inline markup in a document. */
export interface Inline {
  /** A `link` holds its address. A `reference` names one that is defined elsewhere. */
  kind: "literal" | "role" | "link" | "reference" | "substitution" | "footnote";
  offset: number;
  end: number;
  /** A role's name. Empty for the default role, and for all other kinds. */
  name: string;
  /** What it points at, or a literal's content. */
  target: string;
  /** The part that is prose. */
  title?: { offset: number; end: number } | undefined;
}

/** Roles whose content is prose. */
const PROSE_ROLE =
  /^(?:abbr|abbreviation|dfn|emphasis|guilabel|menuselection|strong|su[bp]|su(?:b|per)script|t|title|title-reference)$/;
/** Roles that show code, in which a translation may still change a key's or a variable's name. */
const CODE_ROLE = /^(?:|code|command|file|kbd|literal|math|program|regexp|samp)$/;

/** The roles of Sphinx that point at something. One with a domain, as `c:func` has, does too. */
const REFERENCE_ROLE =
  /^(?:any|attr|class|const|data|doc|download|envvar|eq|exc|func|keyword|meth|mod|numref|obj|option|ref|term|token|type)$|:/;

/**
 * Whether a role points at something, and does not just style its content. A project's own role is
 * told by its content: `:issue:` has a number or a path, and `:red:` has words.
 */
export function isCrossReference({ kind, name, target, title }: Inline): boolean {
  if (kind !== "role" || CODE_ROLE.test(name)) return false;
  // Prose has no target, and "!" turns the link off.
  if (target === "" || target.startsWith("!")) return false;
  return REFERENCE_ROLE.test(name) || title !== undefined ||
    !/\s/.test(target) && /\d|\w[./_]\w/.test(target);
}

type Content = Pick<Inline, "target" | "title">;

/** Reads `title <target>` or a lone target, which starts at `offset` in its message. */
export function readTitled(content: string, offset: number): Content {
  const open = content.endsWith(">") ? content.lastIndexOf("<") : -1;
  if (open < 0) return { target: content };
  const end = offset + content.slice(0, open).trimEnd().length;
  return { target: content.slice(open + 1, -1), title: { offset, end } };
}

export function readRoleContent(name: string, content: string, offset: number): Content {
  if (CODE_ROLE.test(name)) return { target: content };
  const isProse = PROSE_ROLE.test(name) ||
    !REFERENCE_ROLE.test(name) && /\s/.test(content) && !content.endsWith(">");
  if (isProse) return { target: "", title: { offset, end: offset + content.length } };
  return readTitled(content, offset);
}
