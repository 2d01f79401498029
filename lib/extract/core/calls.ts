import type { FormatName } from "../../catalog/flags.ts";
import type { Alias } from "./aliases.ts";
import { createFrame, type Frame, updateFormats } from "./call_frame.ts";
import { finishCall, type MessageSettings } from "./call_message.ts";
import { argumentContext, type FlagTable, type FormatContext, NO_CONTEXT } from "./flag_rules.ts";
import type { Keywords } from "./keywords.ts";
import type { Literal } from "./literal.ts";
import { roleOf } from "./named_arguments.ts";
import type { Argument } from "./occurrence.ts";
import type { CallSite } from "./runtime_rules.ts";

export type { Argument, Occurrence } from "./occurrence.ts";

export interface CallSettings extends MessageSettings {
  keywords: Keywords;
  flags: FlagTable;
  extractAll: boolean;
  /** Is told when a keyword's call has had its msgid, or has closed without one. */
  onMsgid?(): void;
}

/** The runtime's functions. Another keyword's further argument may be a domain or a category. */
export const TAKE_VALUES = /^\$?(?:_|n?p?gettext)$/;

/**
 * Follows the nesting of brackets, and extracts a message when a keyword's call closes. A string
 * belongs to the innermost open bracket only, and the first one in an argument counts.
 *
 * `ngettext("a", "b", (n))` is: openCall, string, nextArgument, string, nextArgument, openGroup,
 * close, close.
 */
export class CallStack {
  private readonly settings: CallSettings;
  private readonly outerFrames: Frame[] = [];
  private frame = createFrame("", undefined, undefined, NO_CONTEXT);

  constructor(settings: CallSettings) {
    this.settings = settings;
  }

  /** How many brackets are open. */
  get depth(): number {
    return this.outerFrames.length;
  }

  /** Whether the innermost bracket has no use for its strings, nor for counting its commas. */
  get isIdle(): boolean {
    const { shapes, rules, fills } = this.frame;
    return !shapes && (!rules || rules === "pass") && !fills && !this.settings.extractAll;
  }

  /** Whether the innermost bracket holds a keyword's arguments. */
  get isInKeyword(): boolean {
    return this.frame.shapes !== undefined;
  }

  isKeyword(name: string): boolean {
    return this.settings.keywords.has(name);
  }

  /** Whether it is a keyword whatever text it is given. */
  isSureKeyword(name: string): boolean {
    return this.settings.keywords.get(name)?.some(({ accepts }) => !accepts) ?? false;
  }

  hasFlags(name: string): boolean {
    return this.settings.flags.has(name);
  }

  /** Opens the arguments of any function, keyword or not. */
  openCall(name: string, flagName = name): void {
    this.open(name, this.settings.keywords.get(name), this.settings.flags.get(flagName));
  }

  openAlias(name: string, { keyword, shapes, rules }: Alias): void {
    this.open(name, shapes, rules);
    this.frame.keyword = keyword;
  }

  /** Opens brackets that call no named function. `passesFlags` keeps the format context inside. */
  openGroup(passesFlags: boolean): void {
    this.open("", undefined, passesFlags ? "pass" : undefined);
  }

  /** Opens a call, or gives a string, whose value is known to be used in this format, or not to be. */
  asFormat(format: FormatName, isUsed: boolean, action: () => void): void {
    const { frame } = this, { formats } = frame;
    const context = new Map(formats).set(format, "yes");
    if (!isUsed) context.delete(format);
    frame.formats = context;
    action();
    frame.formats = formats;
  }

  /** Opens brackets whose list goes on with the current call's arguments, as in Perl. */
  openSublist(passesFlags: boolean): void {
    const { name, shapes, argument, strings } = this.frame;
    this.open(name, shapes, passesFlags ? "pass" : undefined);
    Object.assign(this.frame, { argument, strings: strings?.slice() });
  }

  /** Whether no later argument of the current call can change what is extracted from it. */
  get isDecided(): boolean {
    const { shapes = [], argument } = this.frame;
    return shapes.every(({ context, singular, plural, domain, total }) =>
      Math.max(context, singular, plural, domain) <= argument && total < argument
    );
  }

  /** Extracts the current call's message now. The rest of the call is as in any other function. */
  settle(): void {
    const { frame } = this;
    if (!frame.shapes) return;
    this.settings.onMsgid?.();
    finishCall(frame, this.outerFrames.at(-1), this.settings);
    frame.shapes = frame.strings = frame.computed = undefined;
  }

  /** A comma. */
  nextArgument(): void {
    const { frame } = this;
    frame.argument++;
    updateFormats(frame);
  }

  /** Notes that this argument is given with the name of its parameter. */
  nameArgument(parameter: string): void {
    const { frame } = this, { shapes, rules, outer } = frame;
    if (!shapes) return;
    (frame.names ??= new Map()).set(frame.argument, parameter);
    const role = roleOf(parameter), place = role && shapes.find((shape) => shape[role])?.[role];
    if (place && rules !== "pass") frame.formats = argumentContext(rules, place, outer);
  }

  /** Passes a word that flags count and keywords do not, such as an option of a shell command. */
  skipArgument(): void {
    this.frame.skipped++;
    updateFormats(this.frame);
  }

  /** Whether the call's keyword, if any, has no use for the arguments after this one. */
  get isSatisfied(): boolean {
    const { shapes = [], argument } = this.frame;
    return shapes.every((shape) =>
      Math.max(shape.context, shape.singular, shape.plural, shape.domain) <= argument
    );
  }

  /** Gives the call's message a context that is none of its arguments. */
  context(literal: Literal): void {
    this.frame.context = literal;
  }

  /** Starts an argument that a label introduces, as in Objective-C's `[x initWithFormat: y]`. */
  labelArgument(flagName: string): void {
    const { frame } = this;
    frame.formats = argumentContext(this.settings.flags.get(flagName), 1, frame.formats);
  }

  string(literal: Literal): void {
    if (this.settings.extractAll) this.message(literal);
    else this.argument(literal);
  }

  /** Offers a string to the call's keyword, even if every string is wanted. */
  argument(literal: Literal): void {
    const { shapes, strings, argument, formats, names } = this.frame;
    if (!strings || strings[argument]) return this.computed(literal.line);
    strings[argument] = asArgument(literal, formats);
    const parameter = names?.get(argument);
    const isMsgid = parameter === undefined
      ? shapes!.every(({ singular }) => singular <= argument)
      : roleOf(parameter) === "singular";
    if (isMsgid) this.settings.onMsgid?.();
  }

  /** Notes that a string in this argument is changed at run time, by `+` or interpolation. */
  computed(line: number): void {
    const { frame } = this;
    if (!frame.shapes || !this.settings.warnsOfComputed) return;
    frame.computed ??= new Map();
    if (!frame.computed.has(frame.argument)) frame.computed.set(frame.argument, line);
  }

  /** Notes that this argument is no string, and may hold values for the message's placeholders. */
  values(isObjectLiteral: boolean): void {
    const { frame } = this;
    const takesValues = TAKE_VALUES.test(frame.keyword) || frame.keyword === "parts";
    if (isObjectLiteral || takesValues) frame.values = frame.argument;
  }

  /** Notes that the open call fills the placeholders of its first argument. */
  fillsFirstArgument(): void {
    this.frame.fills = true;
  }

  /** Extracts a string whatever call it is in. `formats` replaces the context of its place. */
  message(literal: Literal, formats = this.frame.formats): void {
    this.settings.emit({ singular: asArgument(literal, formats) });
  }

  /** Closes the innermost bracket, if there is one. */
  close(site?: CallSite): void {
    this.frame.site = site;
    this.settle();
    this.frame = this.outerFrames.pop() ?? this.frame;
  }

  private open(name: string, shapes: Frame["shapes"], rules: Frame["rules"]): void {
    this.outerFrames.push(this.frame);
    this.frame = createFrame(name, shapes, rules, this.frame.formats);
  }
}

function asArgument({ text, line, file, comments }: Literal, formats: FormatContext): Argument {
  return { text, line, file, comments, formats };
}
