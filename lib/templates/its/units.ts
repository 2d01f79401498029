import type { Attr, Element, Node } from "slimdom";
import {
  GETTEXT_NAMESPACE,
  ITS_NAMESPACE,
  type ItsRules,
  type Rule,
  SPACE_MODES,
} from "./rules.ts";
import { collectText } from "./text.ts";
import { attributeValue, INSTRUCTION, isElement, XML_NAMESPACE } from "./xml/nodes.ts";
import type { XmlFile } from "./xml/parse.ts";
import { followPointer, selectNodes } from "./xpath.ts";

/** An element or attribute that is translated as a whole. */
export interface Unit {
  node: Element | Attr;
  msgid: string;
  /** Empty when a context rule applies and its pointer leads to nothing. */
  context: string | undefined;
  traits: Traits;
}

/** What the rules say about a node, with all that it inherits. */
export interface Traits {
  translate?: string | undefined;
  withinText?: string | undefined;
  space?: string | undefined;
  escape?: string | undefined;
  unescapeIf?: string | undefined;
  noteRule?: Rule | undefined;
  contextRule?: Rule | undefined;
}

interface Selection {
  byNode: ReadonlyMap<Node, Traits>;
  /** As with GNU, a local attribute counts only if there is some global rule of its kind. */
  inUse: Traits;
  /** The elements known not to be whole, so that each of their ancestors need not search them. */
  divided: Set<Element>;
}

/** The translatable parts of a document that are not empty, in document order. */
export function findUnits(xml: XmlFile, rules: ItsRules): Unit[] {
  const selection = applyRules(xml, rules);
  const units: Unit[] = [];
  const add = (node: Element | Attr, traits: Traits) => {
    const rule = traits.contextRule;
    const msgid = rule?.textPointer
      ? followPointer(rule, rule.textPointer, node)
      : collectText(node, traits.space ?? "default", !xml.encoding);
    if (msgid === "") return;
    units.push({
      node,
      msgid,
      traits,
      context: rule && followPointer(rule, rule.contextPointer!, node),
    });
  };
  const visit = (element: Element, inherited: Traits) => {
    for (const attribute of element.attributes) {
      const traits = selection.byNode.get(attribute);
      if (traits?.translate === "yes") add(attribute, traits);
    }
    const traits = traitsOf(element, inherited, selection);
    if (isWhole(element, traits, selection)) add(element, traits);
    else for (const child of element.children) visit(child, traits);
  };
  if (selection.inUse.translate !== undefined) visit(xml.root, { translate: "yes" });
  return units;
}

function applyRules(xml: XmlFile, rules: ItsRules): Selection {
  const byNode = new Map<Node, Traits>();
  for (const rule of rules) {
    for (const node of selectNodes(rule, xml)) {
      byNode.set(node, withRule(byNode.get(node) ?? {}, rule));
    }
  }
  return { byNode, inUse: rules.reduce(withRule, {}), divided: new Set() };
}

function withRule(earlier: Traits, rule: Rule): Traits {
  return {
    translate: rule.translate ?? earlier.translate,
    withinText: rule.withinText ?? earlier.withinText,
    space: rule.space ?? earlier.space,
    escape: rule.escape ?? earlier.escape,
    unescapeIf: rule.unescapeIf ?? earlier.unescapeIf,
    noteRule: rule.note ? rule : earlier.noteRule,
    contextRule: rule.contextPointer ? rule : earlier.contextRule,
  };
}

/** An element's own attributes override the rules, and those override what it inherits. */
function traitsOf(element: Element, inherited: Traits, { byNode, inUse }: Selection): Traits {
  const ruled = byNode.get(element) ?? {};
  const local = (kind: keyof Traits, name: string = kind, namespace = ITS_NAMESPACE) =>
    inUse[kind] === undefined ? null : attributeValue(element, namespace, name);
  const note = local("noteRule", "locNote"), space = local("space", "space", XML_NAMESPACE);
  return {
    translate: local("translate") ?? ruled.translate ?? inherited.translate,
    withinText: local("withinText") ?? ruled.withinText,
    space: SPACE_MODES.find((mode) => mode === space) ?? ruled.space ?? inherited.space,
    escape: local("escape", "escape", GETTEXT_NAMESPACE) ?? ruled.escape ?? inherited.escape,
    unescapeIf: local("escape", "unescape-if", GETTEXT_NAMESPACE) ?? ruled.unescapeIf ??
      inherited.unescapeIf,
    noteRule: note === null
      ? ruled.noteRule ?? inherited.noteRule
      : { selector: ".", note: { text: note } },
    contextRule: ruled.contextRule,
  };
}

/** Whether the element is to be translated, and so is every element in it, as part of its text. */
function isWhole(element: Element, traits: Traits, selection: Selection): boolean {
  if (traits.translate !== "yes" || selection.divided.has(element)) return false;
  const isAllText = element.childNodes.every((child) => {
    if (!isElement(child)) return child.nodeType !== INSTRUCTION;
    const inner = traitsOf(child, traits, selection);
    return inner.withinText === "yes" && isWhole(child, inner, selection);
  });
  if (!isAllText) selection.divided.add(element);
  return isAllText;
}
