import { fromPieces } from "./pieces.ts";
import type { LanguageSample } from "./sample.ts";

const PIECES = String
  .raw`_(¶) | _(¶) | N_ (¶) | Q_("§|§") | NC_(¶, ¶) | C_(¶, ¶) | ngettext("§", "§", 1) | GLib.dgettext(null, ¶)
  | dpgettext(d, "§|§", 1) | f(_("§").printf(¶)) | x = (x ? _("§") : _("§")).vprintf(¶); | f((_("§") + x).printf()) | f(¶, ¶) | (¶)
  | t[¶] | {¶, ¶} | ¶ + ¶ | x = ¶ | return (¶) | x | 1.5e+3 | a / b | r = /"\/§/i | '"' | '\'' | @"§ $x $(y) $$"
  | "§" | "§" | "§ %d" | "§ 5% d" | "§é\t\012\x41 \u00e9\\\"\$\q" | """§\n"↵x"""
  | /* § */ | /* §↵ * two */ | // §↵ | /// xgettext: no-wrap↵ | ;`;

export const vala: LanguageSample = {
  language: "Vala",
  endings: /\.va(?:la|pi)$/,
  keywords: ["-kC_:1c,2", "-kwarning", "-kCCode"],
  packages: ["valac-0.56-vapi", "libgee-0.8-dev"],
  written: ['_("a" "b"); _("c" ++ "d"); x /= 2; _("e"); _("open\n); \'x\n_("""f'],
  generate: fromPieces(PIECES, [" ", "\n", ";\n", "\n\n"]),
};
