// Django and Babel, from Debian's packages, load what init, extract and compile made from nothing.

import { assertEquals } from "@std/assert";
import { Workspace } from "../support/workspace.ts";

/** Starts the languages, adds a source, and translates each message by putting it in brackets. */
async function translate(folder: Workspace, languages: string, later: string): Promise<void> {
  await folder.output("msgkit init " + languages);
  folder.write(later, 'gettext("Later")');
  await folder.output("msgkit extract");
  await folder.output("msgkit update");
  const { catalogs } = JSON.parse(await folder.output("msgkit status --json"));
  for (const { file } of catalogs) {
    const text = folder.text(file).replace(/^(msgid "(.+)"\nmsgstr )""/gm, '$1"[$2]"');
    folder.write(file, text);
  }
  await folder.output("msgkit compile");
}

async function python(folder: Workspace, script: string): Promise<string[]> {
  const env = { LC_ALL: "C.UTF-8", PYTHONDONTWRITEBYTECODE: "1" };
  const { code, stdout, stderr } = await folder.spawn("/usr/bin/python3", ["-c", script], { env });
  assertEquals(code, 0, stderr);
  return stdout.trim().split("\n");
}

Deno.test("Django loads a new project's catalogs, an app's, and those for scripts", async () => {
  using folder = new Workspace({
    "manage.py": 'import django, os\nos.environ["DJANGO_SETTINGS_MODULE"] = "web.settings"\n',
    "web/settings.py": `from pathlib import Path
BASE_DIR = Path(__file__).resolve().parent.parent
SECRET_KEY = "x"
INSTALLED_APPS = ["shop"]
LOCALE_PATHS = [BASE_DIR / "web" / "texts"]
TEMPLATES = [{"BACKEND": "django.template.backends.django.DjangoTemplates", "DIRS": ["pages"]}]
`,
    "pages/a.html": '{% load i18n %}{% translate "100% sure" %}',
    "static/a.js": 'gettext("Scripted")',
    "shop/__init__.py": "",
    "shop/views.py": '_("Basket")',
    "shop/locale/.gitkeep": "",
  });
  await translate(folder, "pt-br zh-hans", "blog/views.py");
  const lines = await python(
    folder,
    `import manage, django, json
django.setup()
from django.template.loader import render_to_string
from django.utils.translation import activate, gettext
from django.views.i18n import JSONCatalog
for code in ["pt-br", "zh-hans"]:
    activate(code)
    scripts = json.loads(JSONCatalog().get(None).content)["catalog"]
    print(render_to_string("a.html"), gettext("Basket"), gettext("Later"), scripts["Scripted"])`,
  );
  assertEquals(lines, Array(2).fill("[100% sure] [Basket] [Later] [Scripted]"));
  assertEquals(folder.list("shop/locale/pt_BR/LC_MESSAGES"), ["django.mo", "django.po"]);
});

Deno.test("Babel and Jinja load a new project's catalogs", async () => {
  using folder = new Workspace({
    "babel.cfg": "[extractors]\npage = jinja2.ext:babel_extract\n[python: **.py]\nkeywords = _l\n" +
      "[page: **.html]\ntrimmed = true\nnewstyle_gettext = true\n",
    "web/__init__.py": 'app = Flask(__name__)\n_l("Lazy")',
    "web/a.html": "{% trans %}\n  100%\n  sure\n{% endtrans %}",
  });
  await translate(folder, "pt-br sr-Latn", "web/views.py");
  const lines = await python(
    folder,
    `from babel import Locale
from babel.support import Translations
from jinja2 import Environment, FileSystemLoader
for code in ["pt-BR", "sr-Latn"]:
    texts = Translations.load("web/translations", [Locale.parse(code, sep="-")])
    pages = Environment(loader=FileSystemLoader("web"), extensions=["jinja2.ext.i18n"])
    pages.policies["ext.i18n.trimmed"] = True
    pages.install_gettext_translations(texts, newstyle=True)
    print(pages.get_template("a.html").render(), texts.gettext("Lazy"), texts.gettext("Later"))`,
  );
  assertEquals(lines, Array(2).fill("[100% sure] [Lazy] [Later]"));
});
