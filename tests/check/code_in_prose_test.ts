import { createMessage } from "../../lib/catalog/message.ts";
import { checkCodeInProse } from "../../lib/check/text/code_in_prose.ts";
import { assertCases } from "../support/findings.ts";

Deno.test("an option that is misspelled, translated or has other dashes is found", () => {
  assertCases(checkCodeInProse, [
    ["use --renew now", "nimm --renw", "option-altered@5"],
    ["use --all now", "nimm --tudo", "option-altered@5"],
    ["use --all now", "nimm -all", "option-altered@5"],
    ["use --all now", "nimm \u2014all", "option-altered@5"],
    ["use --all now", "nimm -- all", "option-altered@5"],
    ["use --all now", "nimm --All", "option-altered@5"],
    ["use --renew-all", "die --renew-all-Option"],
    ["use --force now", "käytä --forcea"],
    ["use --all now", "nimm alles"],
    ["use `--all` now", "nimm `--tudo`", "option-altered@6"],
    ["--waiting-- (1)", "--se așteaptă-- (1)"],
    ["--No lines--", "--keine Zeilen--"],
  ]);
});

Deno.test("an identifier is found replaced only by a like one", () => {
  assertCases(checkCodeInProse, [
    ["set loan_period_days", "loan_period_weeks setzen", "identifier-altered@0"],
    ["see pg_hba now", "siehe pg_dba", "identifier-altered@6"],
    ["see some_fraction", "voir ma_fraction"],
    ["give a target_backend", "ange måtarget_backen"],
    ["Hello %(user_name)s", "Hallo %(user_nam)s"],
    ["at send_time=%s", "ved send_tid=%s"],
    ["loan_period_days", "loan_period_tage"],
  ]);
});

Deno.test("an accelerator makes no identifier", () => {
  assertCases(checkCodeInProse, [["Show P_lugin list", "Liste des p_lugins"]]);
  assertCases(checkCodeInProse, [[
    "Show the p_luginlist",
    "Die p_luginlyst",
    "identifier-altered@4",
  ]]);
  assertCases(checkCodeInProse, [["Show the p_luginlist", "Die p_luginlyst"]], [
    createMessage({ msgid: "_Open" }),
  ]);
});
