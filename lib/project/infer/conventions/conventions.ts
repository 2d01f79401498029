// What `msgkit init` takes from the files that a project has. They are read, and never run.

import { parseKeyword } from "../../../extract/core/keywords.ts";
import type { ExtractSettings } from "../../../extract/core/settings.ts";
import { withUsualSettings } from "../../../extract/usual_settings.ts";
import { readCommentTag } from "../../../extract/xgettext/settings.ts";
import { DEFAULT_WIDTH } from "../../../syntax/po/write/options.ts";
import type { Evidence } from "../evidence.ts";
import type { ProjectTree } from "../project_tree.ts";
import { referenceStart } from "../reading/references.ts";
import { fromAutotools, makevarsOptions } from "./autotools.ts";
import { fromBabel } from "./babel.ts";
import { fromCMake } from "./cmake.ts";
import { fromComments } from "./comment_tags.ts";
import type { Convention, Declared, DeclaredConfig } from "./convention.ts";
import { fromDjango } from "./django.ts";
import { fromGlib } from "./glib.ts";
import { fromGodot } from "./godot.ts";
import { fromKde } from "./kde.ts";
import { fromLineLayout } from "./line_layout.ts";
import { fromLingui } from "./lingui.ts";
import { fromMeson } from "./meson.ts";
import { fromOdoo } from "./odoo.ts";
import { fromOtherTools } from "./other_tools.ts";
import { fromPoedit } from "./poedit.ts";
import { fromPotfiles } from "./potfiles.ts";
import { fromVueGettext } from "./vue_gettext.ts";
import { fromWordPress } from "./wordpress.ts";
import { fromXgettextCalls } from "./xgettext_calls.ts";

/** Keywords, flags and comment tags add up. For the rest, the first that tells is believed. */
const CONVENTIONS: readonly Convention[] = [
  fromLingui,
  fromOdoo,
  fromPotfiles,
  fromAutotools,
  fromMeson,
  fromKde,
  fromVueGettext,
  fromBabel,
  fromXgettextCalls,
  fromDjango,
  fromPoedit,
  fromWordPress,
  fromOtherTools,
  fromGodot,
  fromCMake,
  fromGlib,
  fromComments,
  fromLineLayout,
];

export function declaredSettings(tree: ProjectTree, set: Evidence): Declared {
  const declared = CONVENTIONS.reduce<Declared>(
    (known, convention) => combine(known, convention(tree, set, known) ?? {}),
    { config: {}, readFrom: [] },
  );
  const { width, wrap, references, ...extraction } = declared.config;
  const layout = {
    width: width === DEFAULT_WIDTH ? undefined : width,
    wrap: wrap ? undefined : wrap,
    references: references === "full" ? undefined : references,
  };
  const own = declared.extractor ? {} : beyondDefaults(tree, set, extraction);
  return { ...declared, config: withoutBlanks({ ...own, ...layout }) };
}

function combine(
  known: Declared,
  { config = {}, readFrom = [], ...rest }: Partial<Declared>,
): Declared {
  const both = (
    key: "keywords" | "flags" | "commentTags",
  ) => [...new Set([...known.config[key] ?? [], ...config[key] ?? []])];
  const lists = {
    keywords: preferringDomains(both("keywords")),
    flags: both("flags"),
    commentTags: both("commentTags"),
  };
  return {
    ...withoutBlanks(rest),
    ...known,
    config: withoutBlanks({ ...config, ...known.config, ...lists }),
    readFrom: [...new Set([...known.readFrom, ...readFrom])],
  };
}

/** Tools that know no domain argument list a function without it, and would let every call in. */
function preferringDomains(keywords: string[]): string[] {
  const parsed = keywords.map(parseKeyword);
  const withDomain = new Set(parsed.filter(([, { domain }]) => domain > 0).map(([name]) => name));
  return keywords.filter((_, at) => parsed[at][1].domain > 0 || !withDomain.has(parsed[at][0]));
}

/** Leaves out what extraction does unasked, so that msgkit.json stays short. */
function beyondDefaults(tree: ProjectTree, set: Evidence, config: DeclaredConfig): DeclaredConfig {
  const { library, defaultKeywords, sources, commentTags } = config;
  const usual = withUsualSettings<ExtractSettings>({ library, defaultKeywords });
  const start = sources && referenceStart(tree, set, sources.referencesFrom ?? ".");
  // The lines of a list serve as references, unless a folder is named.
  const isImplied = start === "." && !(sources?.list && (sources.referencesFrom ?? ".") !== ".");
  const unasked = [readCommentTag(makevarsOptions(tree, set.folder)) ?? usual.commentTag!].flat();
  const tags = commentTags?.includes("") ? [""] : commentTags;
  return {
    ...config,
    sources: sources &&
      withoutBlanks({ ...sources, referencesFrom: isImplied ? undefined : start }),
    keywords: config.keywords?.filter((spec) => !usual.keywords!.includes(spec.replace(/:1$/, ""))),
    commentTags: tags?.join("\n") === unasked.join("\n") ? undefined : tags,
  };
}

/** Without undefined values and empty lists. */
function withoutBlanks<Fields extends object>(fields: Fields): Fields {
  const says = (value: unknown) => Array.isArray(value) ? value.length > 0 : value !== undefined;
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => says(value))) as Fields;
}
