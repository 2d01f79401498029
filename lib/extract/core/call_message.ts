// What a keyword's call comes to when it closes: a message, or a warning of why there is none.

import { quote } from "../../catalog/diagnostic.ts";
import type { Frame, Strings } from "./call_frame.ts";
import { type Domains, isOwnDomain, type Warn } from "./domains.ts";
import type { CallShape } from "./keywords.ts";
import type { Literal } from "./literal.ts";
import { placeByNames } from "./named_arguments.ts";
import type { Argument, Occurrence } from "./occurrence.ts";
import type { RuntimeRules } from "./runtime_rules.ts";

export interface MessageSettings {
  warnsOfComputed: boolean;
  domains: Domains | undefined;
  emit(occurrence: Occurrence): void;
  /** Gets the message of a call that belongs to another domain. */
  passOver(occurrence: Occurrence): void;
  warn: Warn;
  /** Warns only if some source turns out to import the runtime. */
  advise?: Warn;
  runtime?: RuntimeRules | undefined;
}

/** `outer` is the bracket that the call stands in. */
export function finishCall(
  frame: Frame,
  outer: Frame | undefined,
  settings: MessageSettings,
): void {
  const { names } = frame, strings = frame.strings!, { warn, advise = warn } = settings;
  const shapes = names
    ? frame.shapes!.map((shape) => placeByNames(shape, names, frame.argument))
    : frame.shapes!;
  if (shapes[0].accepts?.(strings[shapes[0].singular]?.text ?? "") === false) {
    if (frame.computed) warnOfComputed(frame, shapes, advise);
    return;
  }
  const isComputed = frame.computed && warnOfComputed(frame, shapes, warn);
  if (strings.length === 0) return;
  let shape: CallShape | undefined, hasRival = false;
  for (let i = 0; i < shapes.length; i++) {
    if (!isComplete(shapes[i], strings, frame.argument)) continue;
    const lead = shape ? leadOver(shapes[i], shape) : 1;
    if (lead > 0) shape = shapes[i];
    if (lead >= 0) hasRival = lead === 0;
  }
  if (!shape) {
    if (!isComputed && settings.warnsOfComputed) warnOfMiss(frame, shapes, warn);
    return;
  }
  let singular = strings[shape.singular]!, plural = strings[shape.plural];
  let context: Literal | undefined = frame.context ?? strings[shape.context];
  if (hasRival) {
    const message = `several keywords named ${frame.name} fit this call; the first is used`;
    const hint = "tell them apart by their number of arguments, as in name:1,2t";
    warn("ambiguous-keyword", message, singular.line, hint);
  }
  if (shape.singularHasContext) [context, singular] = splitContext(singular, warn);
  if (plural && shape.pluralHasContext) {
    const [pluralContext, rest] = splitContext(plural, warn);
    context ??= pluralContext;
    plural = rest;
  }
  // The count comes between a plural and its values.
  const last = Math.max(shape.context, shape.singular, shape.plural && shape.plural + 1);
  const hasValues = frame.values > last,
    isFilled = hasValues || outer?.fills && outer.argument === 1;
  const occurrence = { context, singular, plural, comments: shape.comments, isFilled };
  if (shape.domain === 0 || isOwn(frame, shape.domain, singular.line, settings)) {
    const { name, keyword, site } = frame;
    settings.emit(
      settings.runtime?.review(
        occurrence,
        { name, keyword, hasValues, outerName: outer?.name ?? "", site },
        advise,
      ) ?? occurrence,
    );
  } else settings.passOver(occurrence);
}

/** A domain that is a constant or a variable may well be the set's own. */
function isOwn(
  { strings, argument, computed }: Frame,
  number: number,
  line: number,
  { domains, warn }: MessageSettings,
): boolean {
  const given = strings![number]?.text;
  const isUnknown = given === undefined ? argument >= number : computed?.has(number);
  return isUnknown || isOwnDomain(given, line, domains, warn);
}

function splitContext(argument: Argument, warn: Warn): [Literal | undefined, Argument] {
  const { text, line } = argument, bar = text.indexOf("|");
  if (bar >= 0) {
    return [{ ...argument, text: text.slice(0, bar) }, {
      ...argument,
      text: text.slice(bar + 1),
    }];
  }
  const hint = 'write it as "context|text"';
  warn("missing-context", "the string has no context", line, hint);
  return [undefined, argument];
}

/** Tells whether there was cause. */
function warnOfComputed(
  { name, computed }: Frame,
  shapes: readonly CallShape[],
  warn: Warn,
): boolean {
  const line = shapes.flatMap(({ context, singular, plural }) => [context, singular, plural])
    .map((number) => computed!.get(number)).find((line) => line !== undefined);
  if (line === undefined) return false;
  const message = `the text given to ${name} is built at run time, so it cannot be extracted whole`;
  const hint = "give it one constant string with placeholders, and fill those in afterwards";
  warn("computed-msgid", message, line, hint);
  return true;
}

/** For a call that has strings and fits no shape. A variable as the text is usual, and no fault. */
function warnOfMiss(frame: Frame, shapes: readonly CallShape[], warn: Warn): void {
  const { name, names = [], argument: count } = frame, strings = frame.strings!;
  const lacksOnlyContext = (shape: CallShape) =>
    shape.context <= count && isComplete({ ...shape, context: 0 }, strings, count);
  const shape = shapes.find(lacksOnlyContext);
  if (shape) {
    const message =
      `the context given to ${name} is no constant string, so its message is not extracted`;
    const hint = "write the context as a string in the call itself";
    return warn("computed-context", message, strings[shape.singular]!.line, hint);
  }
  const isPlaced = ({ context, singular, plural }: CallShape) =>
    Math.max(context, singular, plural) <= count;
  if (shapes.some(isPlaced)) return;
  const unplaced = [...names].filter(([number]) => !shapes.some((shape) => uses(shape, number)));
  if (unplaced.length === 0) return;
  const [, parameter] = unplaced.find(([number]) => strings[number]) ?? unplaced[0];
  const message = `the argument ${
    quote(parameter)
  } of ${name} is not known by its name, so the message is not extracted`;
  const hint = "give the message's strings by position, without names";
  warn("unknown-argument", message, strings.find(Boolean)!.line, hint);
}

function uses({ context, singular, plural, domain }: CallShape, number: number): boolean {
  return [context, singular, plural, domain].includes(number);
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
