import fontoxpath from "fontoxpath";
import type { Node } from "slimdom";
import { catalogError, quote } from "../catalog/diagnostic.ts";
import type { Rule } from "./rules.ts";
import { unmaskReferences } from "./xml/entities.ts";
import { upgradeXPath } from "./xpath1.ts";

/** The nodes that a rule's selector picks, in no order and perhaps repeated. */
export function selectNodes(rule: Rule, document: Node): Node[] {
  return guarded(
    rule,
    rule.selector,
    (options) =>
      upgradeXPath(rule.selector).flatMap((branch) =>
        fontoxpath.evaluateXPathToNodes<Node>(
          branch,
          document,
          null,
          rule.scope?.variables,
          options,
        )
      ),
  );
}

/** The text that one of a rule's pointers leads to from `node`. */
export function followPointer(rule: Rule, pointer: string, node: Node): string {
  const expression = `string-join((${upgradeXPath(pointer).join("|")})!string(.))`;
  const evaluate = (options: Options) =>
    fontoxpath.evaluateXPathToString(expression, node, null, rule.scope?.variables, options);
  return unmaskReferences(guarded(rule, pointer, evaluate));
}

interface Options {
  namespaceResolver(prefix: string): string | null;
}

function guarded<Result>(
  rule: Rule,
  expression: string,
  run: (options: Options) => Result,
): Result {
  const { element, file, line } = rule.scope ?? {};
  try {
    // In XPath 1.0, a name without a prefix is in no namespace.
    return run({
      namespaceResolver: (prefix) => prefix && element?.lookupNamespaceURI(prefix) || null,
    });
  } catch (error) {
    const cause = /\b[A-Z]{4}\d{4}[:,] *(.{0,100})/.exec((error as Error).message)?.[1];
    const message = `cannot evaluate ${quote(expression)}${cause ? ": " + cause : ""}`;
    const hint = "write XPath 1.0, and declare its prefixes and variables in the rules file";
    throw catalogError("its-rule", message, { file, line, hint });
  }
}
