import { assertEquals } from "@std/assert";
import { createMessage, type Message } from "../../lib/catalog/message.ts";
import { CheckedCatalog } from "../../lib/check/checked_catalog.ts";
import { dialectOf } from "../../lib/check/markup/dialect.ts";
import { checkRest } from "../../lib/check/markup/rest.ts";
import { assertCases } from "../support/findings.ts";

const SPHINX = [createMessage({ msgid: "See :ref:`fees`." })];
const LINK = "Read `rules <https://a.example/en/r>`_.";

Deno.test("reST: markup that is broken", () => {
  assertCases(checkRest, [
    ["See :ref:`loans`.", "Voir :ref: `loans`.", "rest-markup@5"],
    ["Open :file:`a`.", "Ouvrez file:`a`.", "rest-markup@7"],
    ["See :ref:`loans`.", "见:ref:`loans`页", "rest-markup@6"],
    ["Call ``a()``.", "Appelez ``a()`.", "rest-markup@8"],
    ["Use ``a`` or ``b``.", "Soit ``a`, soit ``b``.", "rest-markup@5"],
    ["Use :kbd:`a` or :kbd:`b`.", "Soit :kbd:`a, soit :kbd:`b`.", "rest-markup@5"],
    ["Call it.", "Appelez``a``.", "rest-markup@7"],
    [LINK, "`Règles <https://a.example/en/r>`.", "rest-markup@8"],
    [LINK, "`Règles<https://a.example/en/r>`_.", "rest-markup@7"],
  ], SPHINX);
});

Deno.test("reST: a target that is lost, changed or added", () => {
  assertCases(checkRest, [
    ["Pass :option:`-q`.", "Passez `-q`.", "rest-markup@7"],
    ["Use :func:`renew`.", "Via :func:`renouveler`.", "rest-markup@4"],
    ["See :issue:`12`.", "Voir :issue:`21`.", "rest-markup@5"],
    ["See :wiki:`it <Loan>`.", "Voir :wiki:`ça <Prêt>`.", "rest-markup@5"],
    ["A :term:`loan` or :term:`fee`.", "Un :term:`prêt` ou des frais.", "rest-markup"],
    ["See `a`_ and `b`_.", "Voir `a`_ et `b`.", "rest-markup@13"],
    ["In |release| now", "Dans |sortie|", "rest-markup@5"],
    ["So it is [#]_.", "C'est ainsi.", "rest-markup"],
    [LINK, "`Règles <https://b.example/>`_.", "rest-markup@0"],
    ["Search it.", "Via `B <https://b.example/>`_.", "rest-markup@4"],
    ["See {ref}`loans`.", "Voir {ref}`prêts`.", "rest-markup@5"],
  ], SPHINX);
});

Deno.test("reST: what Sphinx lets a translation change", () => {
  assertCases(checkRest, [
    ["See :ref:`loans`.", "Voir :ref:`les prêts <Loans>` et :func:`b`."],
    ["See :ref:`loans`.", "见\\ :ref:`loans`。"],
    ["Use :meth:`~Queue.put`.", "Via :meth:`Queue.put()`."],
    ["Use :meth:`~Queue.put`.", "Via :meth:`put`."],
    ["A :term:`loan` is a :term:`loan`.", "Un :term:`prêt`."],
    ["See `the rules`_ and Python_.", "Voir `les règles`_ et `Python`_."],
    ["See `a`_.", "Voir `le a <a_>`_."],
    [":guilabel:`Open` :file:`a/b.c` :red:`Stop`", ":guilabel:`Ouvrir` :file:`d/e.f` :red:`Halte`"],
    ["Set :attr:`!answer` to ``one``.", "Mettez :attr:`!réponse` à un."],
    ["1 |nbsp| m", "1 m"],
    ["A :class:`Task`.", "Une :class:`asyncio.Task`."],
    ["Pass :option:`-q` or `x`.", ":option:`-q`, option: `x`."],
    [LINK, "`Règles <https://a.example/fr/r>`__."],
    ["Unknown `%s'", "`%s' inconnu"],
    ["A backquote", "Un accent \\`"],
  ], SPHINX);
});

Deno.test("reST: a catalog is Sphinx's by its references, its roles or its extractor", () => {
  const dialect = (references: string[], others: Message[] = [], extractor?: string) => {
    const entry = createMessage({ msgid: "Call ``a``", references }), all = [...others, entry];
    return dialectOf(entry, new CheckedCatalog(all, all, { purpose: "full", extractor }));
  };
  assertEquals(dialect(["../a.rst:3"]), "rest");
  assertEquals(dialect(["a.py:docstring", "of", "a.b:1"]), "rest");
  assertEquals(dialect(["a.md:3"], SPHINX), "markdown");
  assertEquals(dialect([], SPHINX), "rest");
  assertEquals(dialect([], [], "Sphinx"), "rest");
  assertEquals(dialect([]), undefined);
  assertEquals(dialect(["a.py:1"], [{ ...SPHINX[0], references: ["a.py:2"] }]), undefined);
  assertCases(checkRest, [["Call ``a()``.", "Appelez ``a()`."]]);
});
