import type { FormatName } from "../../catalog/flags.ts";
import { type Domains, isOwnDomain, type Warn } from "./domains.ts";
import { argumentContext, type FlagRule, type FlagTable } from "./flag_rules.ts";
import { type FormatContext, NO_CONTEXT } from "./flag_rules.ts";
import type { CallShape, Keywords } from "./keywords.ts";
import type { Literal } from "./literal.ts";

/** A string, and what its place in the code says about its formats. */
export interface Argument extends Literal {
  formats: FormatContext;
}

/** One place in the code that makes a message. */
export interface Occurrence {
  context?: Literal | undefined;
  singular: Argument;
  plural?: Argument | undefined;
  /** Comments from the keyword. */
  comments?: readonly string[] | undefined;
  /** Comments that are kept whatever the comment tag is. */
  notes?: readonly string[] | undefined;
  flags?: readonly string[] | undefined;
  /** Whether the code fills its placeholders with values. */
  isFilled?: boolean | undefined;
}

export interface CallSettings {
  keywords: Keywords;
  flags: FlagTable;
  extractAll: boolean;
  warnsOfComputed: boolean;
  domains: Domains | undefined;
  emit(occurrence: Occurrence): void;
  /** Gets the message of a call that belongs to another domain. */
  passOver(occurrence: Occurrence): void;
  warn: Warn;
}

type Strings = (Argument | undefined)[];

interface Frame {
  name: string;
  shapes: readonly CallShape[] | undefined;
  rules: readonly FlagRule[] | "pass" | undefined;
  argument: number;
  /** How many words so far count for flags and not for keywords. */
  skipped: number;
  /** A context that is given apart from the arguments. */
  context: Literal | undefined;
  outer: FormatContext;
  formats: FormatContext;
  /** The first string of each argument, by number. Only keywords have this. */
  strings: Strings | undefined;
  /** The line of each argument that is more than one string constant, by number. */
  computed: Map<number, number> | undefined;
  /** The last argument that may be an object of values, or 0. */
  values: number;
  /** Whether the function fills the placeholders of its first argument. */
  fills: boolean;
}

/** The runtime's functions. Another keyword's further argument may be a domain or a category. */
const TAKE_VALUES = /^\$?(?:_|n?p?gettext)$/;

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

  isKeyword(name: string): boolean {
    return this.settings.keywords.has(name);
  }

  hasFlags(name: string): boolean {
    return this.settings.flags.has(name);
  }

  /** Opens the arguments of any function, keyword or not. */
  openCall(name: string, flagName = name): void {
    this.open(name, this.settings.keywords.get(name), this.settings.flags.get(flagName));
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
    if (frame.computed) this.warnOfComputed(frame, frame.computed);
    if (frame.strings?.length) this.finish(frame, frame.shapes, frame.strings);
    frame.shapes = frame.strings = frame.computed = undefined;
  }

  /** A comma. */
  nextArgument(): void {
    const { frame } = this;
    frame.argument++;
    updateFormats(frame);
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
    const { strings, argument, formats } = this.frame;
    if (strings && !strings[argument]) strings[argument] = asArgument(literal, formats);
    else this.computed(literal.line);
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
    if (isObjectLiteral || TAKE_VALUES.test(frame.name)) frame.values = frame.argument;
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
  close(): void {
    this.settle();
    this.frame = this.outerFrames.pop() ?? this.frame;
  }

  private warnOfComputed({ name, shapes }: Frame, computed: Map<number, number>): void {
    const line = shapes!.flatMap(({ context, singular, plural }) => [context, singular, plural])
      .map((number) => computed.get(number)).find((line) => line !== undefined);
    if (line === undefined) return;
    const message =
      `the text given to ${name} is built at run time, so it cannot be extracted whole`;
    const hint = "give it one constant string with placeholders, and fill those in afterwards";
    this.settings.warn("computed-msgid", message, line, hint);
  }

  private open(name: string, shapes: Frame["shapes"], rules: Frame["rules"]): void {
    this.outerFrames.push(this.frame);
    this.frame = createFrame(name, shapes, rules, this.frame.formats);
  }

  private finish(frame: Frame, shapes: readonly CallShape[], strings: Strings): void {
    let shape: CallShape | undefined, hasRival = false;
    for (let i = 0; i < shapes.length; i++) {
      if (!isComplete(shapes[i], strings, frame.argument)) continue;
      const lead = shape ? leadOver(shapes[i], shape) : 1;
      if (lead > 0) shape = shapes[i];
      if (lead >= 0) hasRival = lead === 0;
    }
    if (!shape) return;
    let singular = strings[shape.singular]!, plural = strings[shape.plural];
    let context: Literal | undefined = frame.context ?? strings[shape.context];
    if (hasRival) {
      const message = `several keywords named ${frame.name} fit this call; the first is used`;
      const hint = "tell them apart by their number of arguments, as in name:1,2t";
      this.settings.warn("ambiguous-keyword", message, singular.line, hint);
    }
    if (shape.singularHasContext) [context, singular] = this.splitContext(singular);
    if (plural && shape.pluralHasContext) {
      const [pluralContext, rest] = this.splitContext(plural);
      context ??= pluralContext;
      plural = rest;
    }
    // The count comes between a plural and its values.
    const last = Math.max(shape.context, shape.singular, shape.plural && shape.plural + 1);
    const outer = this.outerFrames.at(-1);
    const isFilled = frame.values > last || outer?.fills && outer.argument === 1;
    const occurrence = { context, singular, plural, comments: shape.comments, isFilled };
    if (shape.domain === 0 || this.isOwn(frame, shape.domain, singular.line)) {
      this.settings.emit(occurrence);
    } else this.settings.passOver(occurrence);
  }

  /** A domain that is a constant or a variable may well be the set's own. */
  private isOwn({ strings, argument, computed }: Frame, number: number, line: number): boolean {
    const given = strings![number]?.text, { domains, warn } = this.settings;
    const isUnknown = given === undefined ? argument >= number : computed?.has(number);
    return isUnknown || isOwnDomain(given, line, domains, warn);
  }

  private splitContext(argument: Argument): [Literal | undefined, Argument] {
    const { text, line } = argument, bar = text.indexOf("|");
    if (bar >= 0) {
      return [{ ...argument, text: text.slice(0, bar) }, {
        ...argument,
        text: text.slice(bar + 1),
      }];
    }
    const hint = 'write it as "context|text"';
    this.settings.warn("missing-context", "the string has no context", line, hint);
    return [undefined, argument];
  }
}

function asArgument({ text, line, file, comments }: Literal, formats: FormatContext): Argument {
  return { text, line, file, comments, formats };
}

function isComplete(shape: CallShape, strings: Strings, count: number): boolean {
  const { context, singular, plural, total } = shape;
  return strings[singular] !== undefined && (context === 0 || strings[context] !== undefined) &&
    (plural === 0 || strings[plural] !== undefined) && (total === 0 || total === count);
}

/** Of two shapes that fit a call, the first is better if this is above 0, and as good at 0. */
function leadOver(shape: CallShape, other: CallShape): number {
  if (shape.isOwn === other.isOwn) return rank(shape) - rank(other);
  if (other.isOwn) return -leadOver(other, shape);
  // A bare `ngettext` among a project's keywords must not cost it the plurals.
  return rank(shape) >= rank(other) || lastArgument(shape) >= lastArgument(other) ? 1 : -1;
}

function lastArgument({ context, singular, plural, total }: CallShape): number {
  return Math.max(context, singular, plural, total);
}

function rank({ context, plural }: CallShape): number {
  return (context ? 2 : 0) + (plural ? 1 : 0);
}

function updateFormats(frame: Frame): void {
  if (frame.rules === "pass") return;
  frame.formats = argumentContext(frame.rules, frame.argument + frame.skipped, frame.outer);
}

function createFrame(
  name: string,
  shapes: Frame["shapes"],
  rules: Frame["rules"],
  outer: FormatContext,
): Frame {
  const formats = rules === "pass" ? outer : argumentContext(rules, 1, outer);
  const strings = shapes && [];
  return {
    name,
    shapes,
    rules,
    argument: 1,
    skipped: 0,
    context: undefined,
    outer,
    formats,
    strings,
    computed: undefined,
    values: 0,
    fills: false,
  };
}
