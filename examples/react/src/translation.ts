import { loadTranslator, Translator } from "@msgkit/gettext/runtime";
import { createElement, Fragment, type ReactNode, useSyncExternalStore } from "react";
import * as catalogs from "virtual:msgkit";

/** As tags, which is how a translator and `Intl` spell them. */
export const LANGUAGES = [catalogs.sourceLanguage, ...catalogs.available]
  .map((name) => name.replace("_", "-"));

const listeners = new Set<() => void>();
let wanted: readonly string[] = [];
let translator = new Translator();

/** Switches to the first of these languages that the app has. */
export async function setLanguages(languages: readonly string[]): Promise<void> {
  wanted = languages;
  const loaded = await loadTranslator({
    languages,
    ...catalogs,
    intl: { date: { dateStyle: "long" } },
    onError: console.error,
  });
  // A slow catalog must not overrule a later choice.
  if (languages !== wanted) return;
  translator = loaded;
  document.documentElement.lang = loaded.language ?? catalogs.sourceLanguage;
  document.documentElement.dir = loaded.direction;
  for (const listener of listeners) listener();
}

// Under the dev server, a saved catalog shows without a reload, so the app keeps its state.
catalogs.onChange(() => setLanguages([...wanted]));

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useTranslator(): Translator {
  return useSyncExternalStore(subscribe, () => translator);
}

/** Renders what `parts` gives. React wants keys in a list, but not in children passed one by one. */
export function rich(parts: ReactNode[]): ReactNode {
  return createElement(Fragment, null, ...parts);
}
