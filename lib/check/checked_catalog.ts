import { type FlagMeaning, flagReader } from "../catalog/flags.ts";
import { headerField, headerText } from "../catalog/header.ts";
import type { Message } from "../catalog/message.ts";
import type { CheckSettings } from "./options.ts";

/** One domain of a file, as its checks see it. */
export class CheckedCatalog {
  readonly messages: Message[];
  /** Those of the messages that go into an MO file. */
  readonly compiled: Message[];
  readonly settings: CheckSettings;
  /** Empty if it is not known. */
  readonly language: string;
  readonly meaningOf: (flags: readonly string[]) => FlagMeaning = flagReader();
  private readonly known = new Map<unknown, unknown>();

  constructor(messages: Message[], compiled: Message[], settings: CheckSettings) {
    this.messages = messages;
    this.compiled = compiled;
    this.settings = settings;
    this.language = settings.language ??
      (headerField(headerText(messages) ?? "", "Language") || settings.pathLanguage || "");
  }

  /** What `learn` says of this catalog. It runs once, however many entries and checks ask. */
  once<Fact>(learn: (catalog: CheckedCatalog) => Fact): Fact {
    if (!this.known.has(learn)) this.known.set(learn, learn(this));
    return this.known.get(learn) as Fact;
  }
}
