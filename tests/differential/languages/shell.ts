import { fromPieces } from "./pieces.ts";
import type { LanguageSample } from "./sample.ts";

/** `‘` stands for a backquote, and `＄` for a dollar before a brace. */
const code = (text: string) => text.replaceAll("‘", "`").replaceAll("＄", "$");

const PIECES = code(String
  .raw`gettext "§" | gettext '§ $x %s' | gettext §\ §"'"'"' | gettext "§ $x" | gettext "§\$\"\\\a\↵x"
  | gettext "§ 5% d" | gettext '§\n' | ngettext § "§ %d" $n | eval_gettext "§ \$x" | eval_ngettext § § 1
  | eval_pgettext § § | eval_npgettext § § § 2 | printf_gettext '§ %s' a | printf_ngettext § § 1
  | gettext -e '§\t\101\c' | gettext -c § § | ngettext --context=§ -e '§\n' § | gettext --context "$x" §
  | gettext $'§\t\x41\303\251\u00e9\cA\q\'' | echo $"§ $x \$" | A=1 B="$x" gettext § | env A=§ gettext §
  | gettext 2>&1 § | >§ gettext § | gettext \↵ "§↵§" | say § § | N_ § § | C_ § § | x=$(¶↵) | echo "§ $(gettext "§"↵say §)"
  | printf "$(ngettext § §)" "$(gettext §)" | eval_gettext "$(gettext §)" | x=‘gettext "§ \\\\ \$x"‘
  | printf "‘gettext \"§\"‘" | echo ‘echo \‘gettext §\‘‘ | cat <(gettext §) a>(gettext §) | (gettext §)
  | a=($"§" "$(gettext §)") | echo ＄{x:-$(gettext §)} $# $((1 << 2)) | true && ¶ | true || ¶ | a|gettext §
  | if ! gettext §; then :; fi | case $x in a|b) gettext §;; (*) gettext §;; esac | f() {↵¶↵}
  | cat <<E↵§ $(gettext "§")↵gettext §↵E↵: | # §↵¶ | # xgettext: no-sh-format↵¶ | : # §↵:`);

export const shell: LanguageSample = {
  language: "Shell",
  endings: /\.(?:sh|bash)$/,
  keywords: ["-kC_:1c,2", "-kN_:1,2", "-ksay", "-kprintf", "-kassertEquals", "-kfunc_fatal_error"],
  packages: ["bats", "shunit2", "libtool"],
  written: [
    "gettext a gettext b; x y gettext c; $x gettext d; N_ e & f; N_ > (g) h; gettext -n i\n",
    "#a\n(\ngettext b)\n#c\n$x\ngettext d\n#e\nN_ f $(gettext g)\n#h\ngettext i $(gettext j)\n",
    "gettext a\r\n# b\r\ngettext \"c\r\nd\"\r\ngettext $'e\\ud800' ; echo \"$(gettext 'open",
  ],
  generate: fromPieces(PIECES, ["\n", "\n", "\n\n", " ; "]),
};
