import { fromPieces } from "./pieces.ts";
import type { LanguageSample } from "./sample.ts";

const PIECES = String
  .raw`_(¶) | _(¶) | _ ¶ | N_("§", "§", n) | C_(¶, ¶) | gettext.gettext(¶) | gettext.ngettext("§", "§", 1)
  | a.b._(¶) | a:_(¶) | f(¶, ¶) | (¶) | t[¶] | {¶, ¶} | string.format(¶, ¶) | ¶ .. ¶ | x = ¶ | x | 1.5e3 | #t | ...
  | "§" | "§" | '§ %d' | "§ 5% d" | "§é\t\65\x41\\\"" | [[§]] | [==[↵§]]↵x]==] | "§\z  ↵  x" | "§\↵x"
  | --[[ § ]] | --[=[ §↵ two ]=] | -- §↵ | --- xgettext: no-lua-format↵ | a ~= b | -x | ;`;

export const lua: LanguageSample = {
  language: "Lua",
  endings: /\.lua$/,
  keywords: ["-kC_:1c,2", "-kN_:1,2", "-kerror", "-kassert:2"],
  packages: ["lua-penlight", "luarocks", "lua-socket"],
  // Both sides refuse this one, and with it its whole batch.
  departures: /win32\/tools/,
  written: [
    '#!/bin/lua _("a")\n_("b"] _("c" [ ) "d" ] ) _"e" .. "f"\n_("open\n) _([=[g]==]]=]) _("h"',
  ],
  generate: fromPieces(PIECES, [" ", "\n", "\n\n"]),
};
