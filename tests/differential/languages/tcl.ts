import { fromPieces } from "./pieces.ts";
import type { LanguageSample } from "./sample.ts";

const PIECES = String
  .raw`::msgcat::mc "§" | msgcat::mc §\ § | mc "§ %d" $n | ::mc "§ 5% d" | "mc" § | mc "§ $x" | mc "§ $ {a}"
  | mc "§\t\101\351\x41\xe9\u00e9\U1F600\ud83d\ude00\q\"\[" | mc "§\↵   §↵" | mc \↵ § | N_ § "§ %s" 2
  | C_ § § | mc "§"§ | mc §[¶↵] | mc $a(§ [¶↵]) | set x [¶↵] | puts "§ [¶↵] §" | format [¶↵] [¶↵]
  | format "§ [msgcat::mc §]" | proc § {a {b §}} {↵¶↵} | if {$x} {¶↵} else {¶↵} | list {"} {§ $a(} \{ §]
  | list {*}$x $::a::b | # §↵¶ | # § \↵  §↵¶ | # xgettext: no-tcl-format↵¶ | x ;# §↵x | x # §`;

export const tcl: LanguageSample = {
  language: "Tcl",
  endings: /\.tcl$/,
  keywords: ["-kC_:1c,2", "-kN_:1,2", "-k::mc"],
  packages: ["bwidget", "libtk8.6", "libtcl8.6"],
  // These have messages in braces, which GNU loses.
  departures: /\/(?:console|fontchooser|xmfbox)\.tcl$/,
  written: [
    '# \\\n a\nmc b\nx {[} "${c}-" d\n',
    '#a\n;\nmc b\n#c\n[\nmc d]\nx {#e\nmc f}\n#g\nmc h [mc i]\nmc j } ] ; mc "k\\ud800\\U110000"\n',
    'mc a\r\n# b\r\nmc c\fd\r\nx ${a [mc no]} {\nmc "e {f} \\}"; x [mc "open',
  ],
  generate: fromPieces(PIECES, ["\n", "\n", "\n\n", " ; "]),
};
