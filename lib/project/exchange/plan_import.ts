// The new bytes of one catalog, with the entries that pass the checks.

import { attempt, type Diagnostic } from "../../catalog/diagnostic.ts";
import { withFuzzy } from "../../catalog/flags.ts";
import { groupBy } from "../../catalog/group_by.ts";
import { declareCharset, editHeader } from "../../catalog/header.ts";
import { createMessage, type Message } from "../../catalog/message.ts";
import { NON_ASCII } from "../../catalog/text.ts";
import type { Charset } from "../../charset/charset.ts";
import { convertMessage } from "../../charset/convert.ts";
import { OPAQUE } from "../../charset/registry.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { checkWithTexts } from "../../check/keys/check_with_texts.ts";
import { withLevels } from "../../check/levels.ts";
import type { CheckSettings } from "../../check/options.ts";
import { RememberingWriter } from "../../syntax/po/edit/remembering_writer.ts";
import { keySourceOf } from "../sets/key_source.ts";
import { ownLayout } from "../sets/line_style.ts";
import { decide, type ImportRules, isNews, type Offer, type Refusal } from "./decide.ts";
import type { OpenCatalog } from "./open_catalog.ts";

export interface ImportPlan {
  /** Undefined if no entry changes. */
  bytes: Uint8Array | undefined;
  refused: [Offer, Refusal][];
}

export function planImport(
  open: OpenCatalog,
  offers: Offer[],
  rules: ImportRules,
  checks: CheckSettings,
): ImportPlan {
  const { document } = open, { saved, catalog: { messages } } = document;
  const refused: ImportPlan["refused"] = [], wanted = new Map<Message, [Message, Offer]>();
  for (const [entry, own] of groupBy(offers, ({ entry }) => entry)) {
    const verdict = decide(own, rules), first = own.find(({ arrival }) => isNews(arrival))!;
    if (verdict && "cause" in verdict) refused.push([first, verdict]);
    else if (verdict) wanted.set(entry.saved, [verdict, first]);
  }
  const isNarrow = saved.charset.name === "ASCII" ||
    saved.charset === OPAQUE && !NON_ASCII.test(saved.text);
  const charset = isNarrow ? UTF_8 : saved.charset, accepted = new Map<Message, Message>();
  const errors = errorsOf(messages, wanted, open, checks);
  for (const [old, [entry, offer]] of wanted) {
    const refuse = ({ message, hint }: Problem) =>
      refused.push([offer, { code: "import-faulty", cause: message, hint }]);
    if (errors.has(old)) refuse(errors.get(old)!);
    const msgstr = errors.has(old) ? undefined : attempt(() => inCharset(entry, charset), refuse);
    if (msgstr) accepted.set(old, { ...old, msgstr, flags: entry.flags, previous: undefined });
  }
  if (accepted.size === 0) return { bytes: undefined, refused };
  const isWidened = isNarrow &&
    [...accepted.values()].some(({ msgstr }) => NON_ASCII.test(msgstr.join("")));
  const changed = messages.map((message) => accepted.get(message) ?? message);
  const text = document.rewrite(
    isWidened ? editHeader(changed, (header) => declareCharset(header, UTF_8.name)) : changed,
    new RememberingWriter(
      isWidened ? UTF_8 : saved.charset,
      ownLayout(saved.text, open.set.config),
    ),
  );
  return { bytes: isWidened ? UTF_8.encode(text) : saved.encode(text), refused };
}

function inCharset(entry: Message, charset: Charset): string[] {
  const bare = createMessage({ msgid: "", msgstr: entry.msgstr });
  return convertMessage(bare, UTF_8, charset === OPAQUE ? UTF_8 : charset, undefined).msgstr;
}

type Problem = Pick<Diagnostic, "message" | "hint">;

/** What `check` would call an error in each new entry, were it finished. */
function errorsOf(
  messages: Message[],
  wanted: Map<Message, [Message, Offer]>,
  { catalog, keyTexts }: OpenCatalog,
  checks: CheckSettings,
): Map<Message, Problem> {
  const origins = new Map<Message | undefined, Message>();
  const trial = messages.map((old) => {
    const entry = wanted.get(old)?.[0];
    if (!entry) return old;
    const finished = { ...entry, flags: withFuzzy(entry.flags, false) };
    origins.set(finished, old);
    return finished;
  });
  const findings = wanted.size > 0
    ? checkWithTexts(trial, checks, keySourceOf(catalog, () => keyTexts))
    : [];
  const errors = withLevels(findings, checks.levels)
    .filter((found) => found.severity === "error" && !found.isAdvisory && origins.has(found.entry));
  return new Map(errors.reverse().map((found) => [origins.get(found.entry)!, found]));
}
