/** How a changed message finds its ancestor: as `msgmerge` does, or by words and with repairs. */
export type GuessMethod = "gnu" | "words";

export const GUESS_METHODS: readonly GuessMethod[] = ["gnu", "words"];
