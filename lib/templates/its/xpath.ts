import fontoxpath from "fontoxpath";
import type { Node } from "slimdom";
import { catalogError, quote } from "../../catalog/diagnostic.ts";
import type { Rule } from "./rules.ts";
import { followSimplePath, followSimplePointer } from "./simple_path.ts";
import { unmaskReferences } from "./xml/entities.ts";
import { isElement } from "./xml/nodes.ts";
import type { XmlFile } from "./xml/parse.ts";
import { upgradeXPath } from "./xpath1.ts";

/** The nodes that a rule's selector picks, in no order and perhaps repeated. */
export function selectNodes(rule: Rule, xml: XmlFile): Node[] {
  const options = optionsFor(rule), variables = rule.scope?.variables;
  return guarded(
    rule,
    rule.selector,
    () =>
      upgradeXPath(rule.selector).flatMap((branch) =>
        followSimplePath(branch.trim(), xml, options.namespaceResolver) ??
          fontoxpath.evaluateXPathToNodes<Node>(branch, xml.document, null, variables, options)
      ),
  );
}

/** The text that one of a rule's pointers leads to from `node`. */
export function followPointer(rule: Rule, pointer: string, node: Node): string {
  const simple = isElement(node) ? followSimplePointer(pointer, node) : undefined;
  return unmaskReferences(
    simple ?? guarded(rule, pointer, () => {
      const expression = `string-join((${upgradeXPath(pointer).join("|")})!string(.))`;
      return fontoxpath.evaluateXPathToString(
        expression,
        node,
        null,
        rule.scope?.variables,
        optionsFor(rule),
      );
    }),
  );
}

/** In XPath 1.0, a name without a prefix is in no namespace. */
function optionsFor({ scope }: Rule): { namespaceResolver(prefix: string): string | null } {
  return {
    namespaceResolver: (prefix) => prefix && scope?.element.lookupNamespaceURI(prefix) || null,
  };
}

function guarded<Result>(rule: Rule, expression: string, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    const cause = /\b[A-Z]{4}\d{4}[:,] *(.{0,100})/.exec((error as Error).message)?.[1];
    const message = `cannot evaluate ${quote(expression)}${cause ? ": " + cause : ""}`;
    const hint = "write XPath 1.0, and declare its prefixes and variables in the rules file";
    throw catalogError("its-rule", message, {
      file: rule.scope?.file,
      line: rule.scope?.line,
      hint,
    });
  }
}
