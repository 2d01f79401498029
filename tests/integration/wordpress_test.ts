// WordPress's own PHP loads what init, extract and compile made. It runs with no server or database.

import { assert, assertEquals } from "@std/assert";
import { parsePo, stringifyPo } from "../../mod.ts";
import { Workspace } from "../support/workspace.ts";

/** `.ci/run` unpacks Debian's package, and names its folder. */
const WORDPRESS = Deno.env.get("WORDPRESS_DIR");
const ignore = WORDPRESS === undefined;

const AWKWARD = `</script> <!-- \u2028 ?> 'a' "b" \\ \\n $c {$d} \${e} \r\n\t\x01 ż😀\\`;

/** What wp-settings.php would load. Filters answer for the options that a database would hold. */
const START = `<?php
error_reporting(E_ALL & ~E_DEPRECATED);
define('ABSPATH', getenv('WORDPRESS_DIR') . '/');
define('WPINC', 'wp-includes');
define('WP_DEBUG', false);
define('WP_CONTENT_DIR', __DIR__ . '/content');
define('WP_LANG_DIR', WP_CONTENT_DIR . '/languages');
define('WP_PLUGIN_DIR', WP_CONTENT_DIR . '/plugins');
define('WPMU_PLUGIN_DIR', WP_CONTENT_DIR . '/mu-plugins');
define('WP_CONTENT_URL', 'https://site.invalid/content');
define('WP_PLUGIN_URL', WP_CONTENT_URL . '/plugins');
foreach (explode(' ', 'load default-constants plugin functions formatting kses http link-template '
  . 'theme cache pomo/mo l10n class-wp-textdomain-registry class-wp-error class-wp-theme '
  . 'class-wp-paused-extensions-storage class-wp-recovery-mode error-protection '
  . 'class-wp-recovery-mode-cookie-service class-wp-recovery-mode-key-service '
  . 'class-wp-recovery-mode-link-service class-wp-recovery-mode-email-service '
  . 'class-wp-dependency class-wp-dependencies class-wp-scripts functions.wp-scripts') as $name) {
  require_once ABSPATH . WPINC . "/$name.php";
}
wp_initial_constants();
wp_cache_init();
$wp_textdomain_registry = new WP_Textdomain_Registry();
$wp_plugin_paths = [];
add_filter('pre_determine_locale', fn() => 'pl_PL');
add_filter('pre_option_siteurl', fn() => 'https://site.invalid');
add_filter('pre_option_blog_charset', fn() => 'UTF-8');
`;

/** Starts Polish, and translates each text by putting it in brackets. */
async function build(site: Workspace, folder: string, catalog: string): Promise<void> {
  await site.output(["msgkit", "init", "--directory", folder, "pl_PL"]);
  await site.output(["msgkit", "extract", folder]);
  const path = `${folder}/${catalog}`, parsed = parsePo(site.bytes(path));
  for (const message of parsed.messages.filter(({ msgid }) => msgid !== "")) {
    const { msgid, msgidPlural, msgstr } = message;
    message.msgstr = msgid === "Awkward"
      ? [AWKWARD]
      : msgstr.map((_, form) => `[${msgid}]${msgidPlural ? form : ""}`);
  }
  site.write(path, stringifyPo(parsed));
  await site.output(["msgkit", "compile", folder]);
  await site.output(["msgkit", "compile", "--frozen", folder]);
}

async function valueInPhp<Value>(site: Workspace, code: string): Promise<Value> {
  site.write("run.php", `${START}echo json_encode((function () { ${code} })());`);
  const { code: status, stdout, stderr } = await site.spawn("php", ["run.php"]);
  assertEquals([status, stderr], [0, ""], stdout);
  return JSON.parse(stdout);
}

Deno.test("WordPress loads a theme's translations", { ignore }, async () => {
  const theme = "content/themes/leaf";
  using site = new Workspace({
    [`${theme}/style.css`]: "/*\nTheme Name: Leaf\nText Domain: leaf\nDomain Path: /lang\n*/",
    [`${theme}/index.php`]: "<?php _e('Hi', 'leaf');",
    [`${theme}/wide.php`]: "<?php /* Template Name: Wide */",
    [`${theme}/patterns/hero.php`]: "<?php\n/**\n * Title: Hero\n * Slug: leaf/hero\n */",
    [`${theme}/styles/dark.json`]: '{ "title": "Dark", "styles": { "css": "a {}" } }',
  });
  await build(site, theme, "lang/pl_PL.po");
  const texts = await valueInPhp(
    site,
    `$theme = new WP_Theme('leaf', WP_CONTENT_DIR . '/themes');
    $schema = wp_json_file_decode(ABSPATH . WPINC . '/theme-i18n.json');
    return [
      $theme->load_textdomain(),
      __('Hi', 'leaf'),
      $theme->display('Name'),
      $theme->get_post_templates()['page']['wide.php'],
      _x('Hero', 'Pattern title', 'leaf'),
      translate_settings_using_i18n_schema($schema, ['title' => 'Dark'], 'leaf')['title'],
    ];`,
  );
  assertEquals(texts, [true, "[Hi]", "[Leaf]", "[Wide]", "[Hero]", "[Dark]"]);
});

Deno.test("WordPress loads a plug-in's translations, and its script's", { ignore }, async () => {
  const plugin = "content/plugins/shop";
  using site = new Workspace({
    [`${plugin}/shop.php`]: `<?php\n/*\nPlugin Name: Shop\nText Domain: shop\n*/
      __('Awkward', 'shop'); _x('Post', 'verb', 'shop'); _n('cup', 'cups', $n, 'shop');`,
    [`${plugin}/js/cart.js`]: "wp.i18n.__('Awkward', 'shop'); wp.i18n.__('Pay', 'shop');",
    [`${plugin}/block.json`]: '{ "name": "shop/cart", "title": "Cart", "textdomain": "shop" }',
  });
  await build(site, plugin, "languages/shop-pl_PL.po");
  const { texts, script, php } = await valueInPhp<
    { texts: unknown[]; script: string; php: { messages: Record<string, string> } }
  >(
    site,
    `$folder = WP_PLUGIN_DIR . '/shop/languages';
    $schema = wp_json_file_decode(ABSPATH . WPINC . '/block-i18n.json');
    wp_scripts()->add('cart', WP_PLUGIN_URL . '/shop/js/cart.min.js');
    wp_scripts()->set_translations('cart', 'shop', $folder);
    return [
      'texts' => [
        load_plugin_textdomain('shop', false, 'shop/languages'),
        __('Awkward', 'shop'),
        _x('Post', 'verb', 'shop'),
        _n('cup', 'cups', 5, 'shop'),
        translate_settings_using_i18n_schema($schema->title, 'Cart', 'shop'),
      ],
      'script' => wp_scripts()->print_translations('cart', false),
      'php' => include "$folder/shop-pl_PL.l10n.php",
    ];`,
  );
  assertEquals(texts, [true, AWKWARD, "[Post]", "[cup]2", "[Cart]"]);

  assert(!/<\/script|<!--|\u2028/.test(script), script);
  let given: Record<string, unknown> = {};
  const i18n = { setLocaleData: (data: typeof given) => given = data };
  new Function("wp", script)({ i18n });
  const { "": _header, ...messages } = given;
  assertEquals(messages, { Awkward: [AWKWARD], Pay: ["[Pay]"] });

  // Debian's WordPress predates .l10n.php, so PHP has included the file as later versions do.
  const { Awkward, cup, "verb\x04Post": post } = php.messages;
  assertEquals([Awkward, cup, post], [AWKWARD, "[cup]0\0[cup]1\0[cup]2", "[Post]"]);
});
