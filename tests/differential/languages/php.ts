import { C_GAPS, statements, type Vocabulary } from "./expressions.ts";
import type { LanguageSample } from "./sample.ts";

const r = String.raw;

const WORDS: Vocabulary = {
  functions: r`_ \gettext $a->_ A::_ ngettext dgettext __ _x sprintf printf f`.split(" "),
  strings: ['"TEXT"', '"TEXT"', "'TEXT'", "'TEXT'", '"TEXT\nb"', '"TEXT $x"'],
  endings: [r`\t`, r`\\`, r`\$`, r`\303\xa9`, r`\q`, "é", " %%", "?>", "#"],
  operands: ["$x", "A::B", "1.5"],
  operators: [".", ".", ".", ".", "==", "+", "*", "??"],
  shapes: ["(EXPR)", "(string)EXPR", "$x ?EXPR:EXPR", "[EXPR,EXPR]", "!EXPR", '"a{$x->f(EXPR)}b"'],
  gaps: [...C_GAPS, " # TEXT\r\n", " ?>\n'TEXT\n<?php ", " // TEXT ?> <?= "],
};

export const php: LanguageSample = {
  language: "PHP",
  endings: /\.(?:php)$/,
  keywords: ("__ _e _x:1,2c _n:1,2 _nx:1,2,4c esc_html__ esc_html_e esc_attr__ esc_attr_e " +
    "esc_html_x:1,2c Exception sprintf").split(" ").map((keyword) => "-k" + keyword),
  packages: ["php-twig", "libphp-phpmailer"],
  // GNU does not know the escapes \v and \f.
  departures: /CoreExtension/,
  written: [
    r`"html" <?xml "declaration" ?> <% _("asp") %> <?= _('short') ?>
<script language="php"> _("script") </script> _("html again")
<?php /* before the tag */ ?>
<b><?php _("\101\x42 \q \$ $ a$1 {b} \303" . "\251"); // ends ?> _("html") <?php
_('\n \' \\'); _("% d"); _("%' 5d"); _("%1\$s"); _(@"silenced" . "apart"); _("a" . "b" . "c" * 2);
_("first" . "{$x[_('read earlier')]} ${"$"}{x['key']} $x[bare]"); sprintf($x . (_("late group")));
_(<<<TEXT
    indented\t\"
      more
    TEXT . "!");
$a = <<<'TEXT'
raw \n $x
TEXTS
TEXT;
$b = <<<"TEXT"
{$x->f(_("in a document"))}
TEXT;
`,
    r`<?php _("closed"); _("open`,
  ],
  generate: (random) => "<?php\n" + statements(random, WORDS),
};
