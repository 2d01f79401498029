// The addresses in HTML's tags, read as forgivingly as a browser reads them.

export interface Target {
  target: string;
  offset: number;
}

const TAG_START = /<[a-z][^\s/>]*/gi;
const ATTRIBUTE = /[\s/]*([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|([^\s>]*)))?/dy;
const LEADS_ELSEWHERE = /^(?:(?:xlink:)?href|src|srcset|(?:form)?action|poster|url)$/i;

/** The values of `href`, `src`, `action` and the like. */
export function readTargets(text: string): Target[] {
  const found: Target[] = [];
  TAG_START.lastIndex = 0;
  while (TAG_START.test(text)) {
    ATTRIBUTE.lastIndex = TAG_START.lastIndex;
    for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
      TAG_START.lastIndex = ATTRIBUTE.lastIndex;
      const value = match.indices!.slice(2).find(Boolean);
      if (value && LEADS_ELSEWHERE.test(match[1])) {
        found.push({ target: text.slice(...value), offset: value[0] });
      }
    }
  }
  return found;
}
