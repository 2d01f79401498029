import { assertEquals, assertThrows } from "@std/assert";
import { race, type Side, type Work } from "../../tools/bench/race.ts";
import { Workspace } from "../support/workspace.ts";

const script = (text: string): Side => ({ commands: [["sh", "-c", text]] });

/** The names of the sides that were timed, and the exit status that the benchmark would have. */
function timed(sides: Work["sides"]): [string[], number] {
  using folder = new Workspace({ "input/list": "a\n" });
  const setting = { gnu: undefined, baseline: undefined, scratch: folder.root, rounds: 2 };
  const evidence: Work["evidence"] = ({ printed }) => printed.match(/\w+/g) ?? [];
  try {
    const [result] = race(setting, [{
      title: "Test",
      input: folder.path("input"),
      evidence,
      sides,
    }]);
    return [Object.keys(result.sides), Deno.exitCode];
  } finally {
    Deno.exitCode = 0;
  }
}

const ignore = Deno.build.os === "windows";

Deno.test("the benchmark times only the peers that did the same work", { ignore }, () => {
  assertEquals(
    timed({
      ours: script("echo a b"),
      same: script("echo b a"),
      missing: undefined,
      failed: script("echo a b; exit 1"),
      less: script("echo a"),
      more: script("echo a b c"),
      allowedMore: { ...script("echo a b c"), findsMore: true },
    }),
    [["ours", "same", "allowedMore"], 1],
  );
});

Deno.test("the benchmark stops if msgkit shows no work", { ignore }, () => {
  assertThrows(() => timed({ ours: script("true") }), Error, "msgkit did not do it");
});

Deno.test("each round of the benchmark starts from a fresh copy", { ignore }, () => {
  assertEquals(timed({ ours: script("cat list && rm list") }), [["ours"], 0]);
});
