import {
  ANY_KIND,
  anyList,
  type ArgumentList,
  emptyList,
  isRequired,
  listOf,
  type Span,
  type ValueType,
} from "./argument_list.ts";
import { conflictAt } from "./conflict.ts";
import type { Clause, Directive } from "./lisp_syntax.ts";
import {
  ANY_PARAMETER,
  CHARACTER_OR_NIL,
  FORMAT_STRING,
  FUNCTION,
  INTEGER,
  INTEGER_OR_NIL,
  joinLispTypes,
  LIST,
  meetLispTypes,
  nilType,
} from "./lisp_types.ts";
import { type Demands, ListAlgebra } from "./list_algebra.ts";

/** What is known at one point of one way through a string. */
interface Path {
  list: Demands;
  /** The index of the next argument, unless it depends on the arguments' values. */
  position: number | undefined;
  /** The demands of the ways that left through `~^`. All branches of a choice share them. */
  exits: { list: Demands };
}

function freshPath(): Path {
  return { list: anyList(), position: 0, exits: { list: undefined } };
}

/** The type of a `V` parameter. One that the directive has no use for must be nil. */
function parameterType(expected: string | undefined): ValueType {
  if (expected === undefined) return nilType();
  if (expected === "*") return { kinds: ANY_PARAMETER };
  return { kinds: expected === "c" ? CHARACTER_OR_NIL : INTEGER_OR_NIL };
}

function jumpTarget({ parameters, colon, at }: Directive, position: Path["position"]) {
  const [given] = parameters;
  if (given === "argument" || given === "count") return undefined;
  const count = typeof given === "number" ? given : at ? 0 : 1;
  if (at) return count;
  if (position === undefined) return undefined;
  return colon ? Math.max(position - count, 0) : position + count;
}

/** Follows every way through the directives, and gathers what they demand. */
class Walker {
  readonly #lists: ListAlgebra;
  /** The last directive that made a way impossible. */
  conflict: Span | undefined;

  constructor(text: string) {
    this.#lists = new ListAlgebra(text, meetLispTypes);
  }

  #join(a: Demands, b: Demands): Demands {
    return this.#lists.join(a, b, joinLispTypes);
  }

  #narrow(path: Path, list: Demands, origin: Span): void {
    if (path.list && !list) this.conflict = origin;
    path.list = list;
  }

  #take(path: Path, type: ValueType, origin: Span): void {
    if (path.position === undefined) return;
    this.#narrow(path, this.#lists.require(path.list, path.position++, type, origin), origin);
  }

  #takeParameters(path: Path, directive: Directive): void {
    directive.parameters.forEach((parameter, i) => {
      if (parameter !== "argument") return;
      this.#take(path, parameterType(directive.expected[i]), directive);
    });
  }

  #walkClause(path: Path, { body, terminator }: Clause): Path {
    for (const directive of body) this.#walk(path, directive);
    this.#takeParameters(path, terminator);
    return path;
  }

  #escape(path: Path): void {
    const { list, position, exits } = path;
    if (position === undefined) exits.list = this.#join(exits.list, list);
    else if (list && !isRequired(list, position)) {
      exits.list = this.#join(exits.list, this.#lists.limit(list, position));
      path.list = this.#lists.require(list, position, { kinds: ANY_KIND });
    }
  }

  #branches(path: Path, choice: Directive): Path[] {
    const { clauses, colon, at } = choice;
    if (colon || at) {
      const whenNil = { ...path };
      this.#take(whenNil, nilType(), choice);
      if (at) return [whenNil, this.#walkClause({ ...path }, clauses[0])];
      this.#take(path, { kinds: ANY_KIND }, choice);
      return [this.#walkClause(whenNil, clauses[0]), this.#walkClause({ ...path }, clauses[1])];
    }
    const hasDefault = clauses.at(-2)?.terminator.colon;
    const selector = (choice.parameters[0] ?? "omitted") === "omitted" ? path.position : undefined;
    if (selector !== undefined) this.#take(path, { kinds: ANY_KIND }, choice);
    const branches = clauses.map((clause) => this.#walkClause({ ...path }, clause));
    // Only an integer selects a clause, but any value reaches the default or passes them all by.
    for (const branch of hasDefault ? branches.slice(0, -1) : branches) {
      if (selector === undefined) break;
      branch.list = this.#lists.require(branch.list, selector, { kinds: INTEGER }, choice);
    }
    if (!hasDefault) branches.push({ ...path });
    return branches;
  }

  #choose(path: Path, choice: Directive): void {
    // GNU counts where `~@[` leaves off for nil even when the argument cannot be nil.
    const possible = this.#branches(path, choice)
      .filter((branch, i) => branch.list || (choice.at && i === 0));
    const position = possible[0]?.position;
    path.position = possible.every((branch) => branch.position === position) ? position : undefined;
    path.list = possible.reduce<Demands>((list, next) => this.#join(list, next.list), undefined);
  }

  /** The demands on the list that a loop goes through. */
  #loopItems(loop: Directive): ArgumentList {
    const { list, position, exits } = this.#walkClause(freshPath(), loop.clauses[0]);
    const body = this.#join(list, exits.list);
    if (!body) return emptyList();
    if (loop.colon) return listOf({ kinds: LIST, items: body }, loop);
    const items = position ? this.#lists.repeat(body, position) : this.#join(body, emptyList());
    return items ?? emptyList();
  }

  #iterate(path: Path, loop: Directive): void {
    // A loop with nothing in it takes its body from the arguments.
    const isBare = loop.clauses[0].terminator.start === loop.end;
    if (isBare) this.#take(path, { kinds: FORMAT_STRING }, loop);
    const items = this.#loopItems(loop);
    if (!loop.at) return this.#take(path, { kinds: LIST, items }, loop);
    if (path.position === undefined) return;
    this.#narrow(path, this.#lists.requireFrom(path.list, path.position, items), loop);
    path.position = undefined;
  }

  /** A `~^` in here leaves only this group. */
  #justify(path: Path, { clauses }: Directive): void {
    const inner: Path = { ...path, exits: { list: undefined } };
    for (const clause of clauses) this.#walkClause(inner, clause);
    path.position = inner.exits.list ? undefined : inner.position;
    path.list = this.#join(inner.list, inner.exits.list);
  }

  #walk(path: Path, directive: Directive): void {
    this.#takeParameters(path, directive);
    const { action, takes } = directive.rule;
    if (action === "character" && directive.parameters.length > 0) return;
    if (takes !== undefined) return this.#take(path, { kinds: takes }, directive);
    switch (action) {
      case "plural":
        if (directive.colon && path.position) path.position--;
        return this.#take(path, { kinds: ANY_KIND }, directive);
      case "jump":
        path.position = jumpTarget(directive, path.position);
        return;
      case "indirect":
        this.#take(path, { kinds: FORMAT_STRING }, directive);
        if (directive.at) path.position = undefined;
        return this.#take(path, { kinds: LIST, items: anyList() }, directive);
      case "call":
        this.#take(path, { kinds: FUNCTION }, directive);
        return this.#take(path, { kinds: ANY_KIND }, directive);
      case "escape":
        return this.#escape(path);
      case "case":
        this.#walkClause(path, directive.clauses[0]);
        return;
      case "choice":
        return this.#choose(path, directive);
      case "loop":
        return this.#iterate(path, directive);
      case "justify":
        return this.#justify(path, directive);
    }
  }

  walkString(body: Directive[]): Demands {
    const path = freshPath();
    for (const directive of body) this.#walk(path, directive);
    return this.#join(path.list, path.exits.list);
  }
}

/** What the directives of a Lisp or Scheme string demand. Throws a `Refusal` if nothing will do. */
export function lispArguments(text: string, body: Directive[]): ArgumentList {
  const walker = new Walker(text);
  const list = walker.walkString(body);
  if (!list) throw conflictAt(text, walker.conflict ?? body[0]);
  return list;
}
