import { joinPath } from "../../../files/paths.ts";
import type { Convention } from "./convention.ts";

/** Those of Meson's `glib` preset, beyond the usual ones. */
export const GLIB_KEYWORDS: readonly string[] = [
  "g_dcgettext:2",
  "g_dngettext:2,3",
  "g_dpgettext2:2c,3",
];

export const GLIB_FLAGS: readonly string[] = [
  ...["N_:1", "C_:2", "NC_:2", "g_dngettext:2"].map((argument) => argument + ":pass-c-format"),
  ...[
    "g_strdup_printf:1",
    "g_string_printf:2",
    "g_string_append_printf:2",
    "g_error_new:3",
    "g_set_error:4",
    "g_markup_printf_escaped:1",
    "g_log:3",
    "g_print:1",
    "g_printerr:1",
    "g_printf:1",
    "g_fprintf:2",
    "g_sprintf:2",
    "g_snprintf:3",
  ].map((argument) => argument + ":c-format"),
];

/** For a build that uses GLib, and does not say what its keywords are. */
export const fromGlib: Convention = (tree, { folder }, known) => {
  const isSettled = known.extractor || known.config.keywords;
  if (isSettled || tree.has(joinPath(folder, "Makevars"))) return undefined;
  const build = tree.above(folder, "meson.build", "configure.ac", "CMakeLists.txt")
    .find(({ text }) =>
      /\b(?:glib-2\.0|gio-2\.0|gtk\+-[23]\.0|gtk4|AM_GLIB_GNU_GETTEXT)\b/.test(text)
    );
  return build && { config: { keywords: [...GLIB_KEYWORDS] }, readFrom: [build.path] };
};
