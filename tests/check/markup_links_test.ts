import { assertEquals } from "@std/assert";
import { createMessage } from "../../lib/catalog/message.ts";
import { checkLinks } from "../../lib/check/markup/links.ts";
import { checkMarkdown } from "../../lib/check/markup/markdown.ts";
import { checkUrls } from "../../lib/check/markup/urls.ts";
import { assertCases, type Case, findingsOf } from "../support/findings.ts";

const GERMAN = [createMessage({ msgid: "", msgstr: ["Language: de_AT\n"] })];

const moved = (from: string, to: string, expected = ""): Case => [
  `<a href="${from}">Go</a>`,
  `<a href="${to}">Los</a>`,
  expected,
];

Deno.test("links: a changed or added target is placed", () => {
  assertCases(checkLinks, [
    ["Front desk", "<A/HREF=//b.example>Empfang", "link-changed@8"],
    ['<img src="a.png"> Go', "<img alt='>' src='b.png'>", "link-changed@18"],
    ['<form action="/a">', '<form action="/b">', "link-changed@14"],
    ['<a href="/a">Go</a>', '<a href=\\"/a\\">Los</a>', "link-changed@8"],
    ...[
      ["/signin", "https://b.example/signin"],
      ["%(url)s", "https://b.example/"],
      ["/help#top", "/help#oben"],
      ["mailto:a@a.example", "mailto:b@b.example"],
      ["https://a.example/", "https://de.b.example/de/"],
      ["https://a.example/", "https://a.example@b.example/de/"],
      ["https://en.example/", "https://de.example/"],
      ["/a", "/\\b.example/de/a"],
      ["https://a.example/bugs", "https://a.example/fr/bogues"],
      ["https://a.example/de/bugs", "https://a.example/de/fehler"],
    ].map(([from, to]) => moved(from, to, "link-changed@9")),
  ], GERMAN);
});

Deno.test("links: the same page, or the same site in the team's language, is no fault", () => {
  assertCases(checkLinks, [
    ["Report it to bugs.kde.org", 'An <a href="https://bugs.kde.org/">uns</a>'],
    moved("https://en.wikipedia.org/wiki/Loan", "https://de.wikipedia.org/wiki/Leihe"),
    moved("https://en.wikipedia.org/wiki/Loan", "https://es.wikipedia.org/wiki/Prestamo"),
    moved("https://a.example/en/help", "https://a.example/fr/help"),
    moved("https://a.example/en-US/help", "https://a.example/help"),
    moved("https://a.example/help", "https://a.example/de-AT/hilfe"),
    moved("https://a.example/gpl.html", "https://a.example/gpl.fr.html"),
    moved("https://a.example/help", "https://a.example/help?hl=fr"),
    moved("http://www.a.example/help", "https://a.example/help/"),
    moved("/?a&b", "/?a&amp;b"),
    moved("%s", "%1$s"),
    ["See https://a.example/b.", '<a href="https://a.example/b">Hier</a>'],
    ["Write to a@a.example.", '<a href="mailto:a@a.example">Post</a>'],
    ['<a href=\\"/a\\">Go</a>', '<a href="/a">Los</a>'],
    ["use --action=<mode>", "nutze <Datei> --action=<Modus>"],
    ["translator-credits", '<a href="https://team.example">Team</a>'],
  ], GERMAN);
});

const LINK = "Read [the rules](/rules).";

Deno.test("Markdown: a link that is broken, lost, changed or added", () => {
  assertCases(checkMarkdown, [
    [LINK, "Lies [die Regeln] (/rules).", "markdown-link@19"],
    [LINK, "[规则]（/rules）", "markdown-link@5"],
    [LINK, "[Regeln](/rules", "markdown-link@9"],
    [LINK, "Lies die Regeln.", "markdown-link"],
    [LINK, "[Regeln](/regeln)", "markdown-link@9"],
    ["See [this](loans)", "Siehe [dies](leihen)", "markdown-link@13"],
    ["See [this](%(url)s)", "[Dies] (%(url)s)", "markdown-link@8"],
    ["[![Logo](a.png)](/home)", "[![Logo](b.png)](/home)", "markdown-link@9"],
    ["Front desk", "[Empfang](https://b.example)", "markdown-link@10"],
  ]);
});

Deno.test("Markdown: translated titles and lookalikes are no fault", () => {
  assertCases(checkMarkdown, [
    [LINK, 'Python[规则](/rules "Regeln")'],
    [LINK, "[Regeln](/de/regeln)"],
    [LINK, '<a href="/rules">Regeln</a>'],
    ["See [it](/a_(b))", "Siehe [es](</a_(b)>)"],
    ["Call rows[i](item)", "Rufe zeilen[i](wert)"],
    ["Pick [file](s)", "Wähle [Datei](en)"],
    ["git [-q](--a.b|--c)", "git [-q] (--a.b|--c)"],
    ["Type `[text](/url)`", "Tippe `[Text](/adresse)`"],
    ["cp [from][into]", "cp [von][nach]"],
  ], GERMAN);
});

Deno.test("Markdown: a document's labels are checked too", () => {
  const entry = { msgid: "See [it][rules]", msgstr: ["[Es][Regeln]"], references: ["a.md:1"] };
  assertEquals(findingsOf(checkMarkdown, entry).map(({ offset }) => offset), [5]);
});

Deno.test("URLs: any that the source lacks", () => {
  assertCases(checkUrls, [
    ["See https://a.example/bugs.", "Siehe https://a.example/de/bugs", "url-changed@6"],
    ["https://a.example/", "https://b.example/", "url-changed@0"],
    ["See https://a.example/bugs.", "https://a.example/bugsを参照"],
    ["translator-credits", "https://team.example"],
  ]);
});
