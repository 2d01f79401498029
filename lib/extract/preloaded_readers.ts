// For `extract`, which is synchronous. The commands load each reader on first use, and must not
// import this. Awaiting the table's `load` here would keep Node from `require`-ing the module.

import type { Reader } from "./core/reader.ts";
import { bladeReader } from "./embedded/blade/reader.ts";
import { blueprintReader } from "./embedded/blueprint.ts";
import { byContentReader } from "./embedded/by_content.ts";
import { djangoReader } from "./embedded/django/reader.ts";
import { jinjaReader } from "./embedded/jinja/reader.ts";
import { kconfigReader, kxmlguiReader, qtDesignerReader } from "./embedded/kde_xml.ts";
import { smartyReader } from "./embedded/smarty/reader.ts";
import { svelteReader } from "./embedded/svelte.ts";
import { twigReader } from "./embedded/twig/reader.ts";
import { blockJsonReader, themeJsonReader } from "./embedded/values/wordpress.ts";
import { vueReader } from "./embedded/vue.ts";
import { xrcReader } from "./embedded/xrc.ts";
import { cppReader, cReader, objectiveCReader } from "./languages/c/language.ts";
import { poReader, propertiesReader, stringTableReader } from "./languages/catalogs.ts";
import { csharpReader } from "./languages/csharp.ts";
import { desktopReader } from "./languages/desktop.ts";
import { goReader } from "./languages/go/language.ts";
import { javaReader } from "./languages/java.ts";
import { javascriptReader } from "./languages/javascript/language.ts";
import { tsxReader, typescriptReader } from "./languages/javascript/typescript.ts";
import { luaReader } from "./languages/lua.ts";
import { perlReader } from "./languages/perl/language.ts";
import { phpReader } from "./languages/php/language.ts";
import { pythonReader } from "./languages/python/language.ts";
import { qmlReader } from "./languages/qml.ts";
import { rustReader } from "./languages/rust/language.ts";
import { shellReader } from "./languages/shell/language.ts";
import { tclReader } from "./languages/tcl/language.ts";
import { valaReader } from "./languages/vala.ts";
import { gladeReader, gsettingsReader } from "./languages/xml.ts";
import { type LanguageName, SHARING_LANGUAGES } from "./registry.ts";

const READERS: Record<LanguageName, Reader> = {
  "C": cReader,
  "C++": cppReader,
  "ObjectiveC": objectiveCReader,
  "Python": pythonReader,
  "JavaScript": javascriptReader,
  "TypeScript": typescriptReader,
  "TSX": tsxReader,
  "Shell": shellReader,
  "Perl": perlReader,
  "PHP": phpReader,
  "Vala": valaReader,
  "Go": goReader,
  "Rust": rustReader,
  "Java": javaReader,
  "C#": csharpReader,
  "Lua": luaReader,
  "Tcl": tclReader,
  "Vue": vueReader,
  "Svelte": svelteReader,
  "Django": djangoReader,
  "Jinja": jinjaReader,
  "Twig": twigReader,
  "Smarty": smartyReader,
  "Blade": bladeReader,
  "QML": qmlReader,
  "XRC": xrcReader,
  "Blueprint": blueprintReader,
  "QtDesigner": qtDesignerReader,
  "KConfig": kconfigReader,
  "KXMLGUI": kxmlguiReader,
  "WordPressBlock": blockJsonReader,
  "WordPressTheme": themeJsonReader,
  "Desktop": desktopReader,
  "Glade": gladeReader,
  "GSettings": gsettingsReader,
  "PO": poReader,
  "JavaProperties": propertiesReader,
  "NXStringTable": stringTableReader,
};

const BY_CONTENT = byContentReader(new Map(SHARING_LANGUAGES.map((name) => [name, READERS[name]])));

/** What `loadReader` gives, without the wait. */
export function preloadedReader(name: LanguageName | undefined): Reader {
  return name ? READERS[name] : BY_CONTENT;
}
