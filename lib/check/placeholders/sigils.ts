import type { CheckedCatalog } from "../checked_catalog.ts";

/** `@name`, or a `%name` that is too long to be printf's with a unit behind it, as `%dpx` is. */
const SIGIL_WORD = /(?<![\w@%.])(?:@[a-z]{2}|%(?![ds]|[lhz]+[diux])[a-z]{4})[\w-]*(?![\w@]|\.\w)/;
/** Drupal has them in a fifth of its messages. Elsewhere they are rare, and may be translated. */
const LEAST_SHARE = 0.05;
const SAMPLE_SIZE = 500;

/** Whether `@name`, `%name` and `:name` are placeholders in this catalog. */
export function usesSigils({ messages }: Pick<CheckedCatalog, "messages">): boolean {
  const step = Math.ceil(messages.length / SAMPLE_SIZE);
  const sample = messages.filter((_, at) => at % step === 0);
  const users = sample.filter(({ msgid, msgidPlural }) => SIGIL_WORD.test(msgidPlural ?? msgid));
  return users.length > sample.length * LEAST_SHARE;
}
