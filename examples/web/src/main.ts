import { translatorFor } from "./translation.ts";

const picker = document.querySelector("select")!;
const books = document.querySelector("input")!;
let translator = await translatorFor(navigator.languages);

function show(id: string, text: string): void {
  document.getElementById(id)!.textContent = text;
}

function render(): void {
  const { gettext: _, ngettext, pgettext, language = "en" } = translator;
  const count = books.valueAsNumber;
  document.documentElement.lang = language;
  document.documentElement.dir = translator.direction;
  document.title = _("Reading list");
  show("title", document.title);
  show("language-label", _("Language"));
  show("greeting", _("Welcome back, {name}!", { name: "Ada" }));
  show("books-label", pgettext("slider", "Books"));
  // TRANSLATORS: {n} is the number of books that are still to be read.
  const unread = ngettext("{n} book to read", "{n} books to read", count, {
    n: count.toLocaleString(language),
  });
  show("unread", unread);
}

books.addEventListener("input", render);
picker.addEventListener("change", async () => {
  const wanted = picker.value, loaded = await translatorFor([wanted]);
  // A slow catalog must not overrule a later choice.
  if (picker.value !== wanted) return;
  translator = loaded;
  render();
});
picker.value = translator.language ?? "en";
render();
