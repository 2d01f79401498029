// The values of block.json and theme.json that WordPress translates, and the contexts that it asks for.

import { isOwnDomain } from "../../core/domains.ts";
import type { Reader } from "../../core/reader.ts";
import { accountFor } from "../template_message.ts";
import { jsonValues } from "./json.ts";
import { addValues, type ValueRule } from "./rules.ts";

function rules(pathsByContext: Record<string, string>): ValueRule[] {
  return Object.entries(pathsByContext).map(([context, path]) => ({ context, paths: [path] }));
}

const BLOCK = rules({
  "block title": "title",
  "block description": "description",
  "block keyword": "keywords",
  "block style label": "styles/*/label",
  "block variation title": "variations/*/title",
  "block variation description": "variations/*/description",
  "block variation keyword": "variations/*/keywords",
});

const THEME = rules({
  "Style variation name": "title",
  "Style variation description": "description",
  "Font size name": "settings/**/typography/fontSizes/*/name",
  "Font family name": "settings/**/typography/fontFamilies/*/name",
  "Color name": "settings/**/color/palette/*/name",
  "Gradient name": "settings/**/color/gradients/*/name",
  "Duotone name": "settings/**/color/duotone/*/name",
  "Space size name": "settings/**/spacing/spacingSizes/*/name",
  "Aspect ratio name": "settings/**/dimensions/aspectRatios/*/name",
  "Shadow name": "settings/**/shadow/presets/*/name",
  "Border radius size name": "settings/**/border/radiusSizes/*/name",
  "Custom template name": "customTemplates/*/title",
  "Template part name": "templateParts/*/title",
});

/** Other programs have files of these names too. A block's own name has a namespace. */
export const blockJsonReader: Reader = (sink) => (source, reference) => {
  const { file } = source, values = jsonValues(source);
  const domain = values.find(({ path }) => path === "textdomain");
  if (!domain && !values.some(({ path, text }) => path === "name" && text.includes("/"))) return;
  const warn = (code: string, message: string, line: number, hint: string) =>
    sink.report({ severity: "warning", code, message, hint, file, line });
  if (!domain || isOwnDomain(domain.text, domain.line, sink.settings.domains, warn)) {
    addValues(sink, values, BLOCK, { file, reference });
  } else for (const { text } of values) accountFor(sink, `"${text}"`);
};

export const themeJsonReader: Reader = (sink) => (source, reference) => {
  const values = jsonValues(source);
  const isWordPress = values.some(({ path, text }) =>
    path === "$schema"
      ? text.includes("wp.org")
      : /^(?:settings|styles|customTemplates|templateParts)\//.test(path)
  );
  if (isWordPress) addValues(sink, values, THEME, { file: source.file, reference });
};
