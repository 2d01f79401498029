import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import * as fc from "fast-check";
import { phpString, returnedValue } from "../../lib/syntax/php/literal.ts";
import { SYNTAXES } from "../../lib/syntax/syntaxes.ts";
import { parsePo } from "../../mod.ts";
import { entry, header, utf8 } from "../support/catalogs.ts";

const { php, jed } = SYNTAXES;
const textOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
const PLURAL = header("UTF-8", "Plural-Forms: nplurals=2;plural=n>1;\\n") + entry("It's", "a\\nb") +
  'msgid "cup"\nmsgid_plural "cups"\nmsgstr[0] "x"\nmsgstr[1] "y"\n';

Deno.test("any text is one PHP string, without variables or control characters", () => {
  const text = fc.string({ unit: fc.constantFrom(..."\\\"'${}?><\0\n\r\x7fnx01é😀") });
  fc.assert(fc.property(text, (text) => {
    assertEquals(returnedValue(utf8(`<?php return ${phpString(text)};`)), text);
    assert(![...phpString(text)].some((char) => char < " "));
  }));
});

Deno.test("a .l10n.php has its plural rule in the spelling that WordPress reads", () => {
  assertStringIncludes(textOf(php.write(parsePo(PLURAL), {})), '"nplurals=2; plural=n>1;"');
});

Deno.test("another compiler's .l10n.php is compared by its translations and rule", () => {
  const fresh = php.write(parsePo(PLURAL), {});
  const saysTheSame = (rule: string, cup: string) =>
    php.saysTheSame(
      utf8(
        `<?php // made\n/* so */ return array('domain'=>NULL, 'plural-forms'=>'nplurals=2; plural=${rule}',
        'messages'=>[${cup},'It\\'s'=>'a\nb']); ?>\n`,
      ),
      fresh,
    );
  assert(saysTheSame("n>1", `'cup'=>'x' . "\\0" . 'y'`));
  assert(saysTheSame("n>1", `'cup' . "\\0" . 'cups'=>['x','y']`));
  assert(!saysTheSame("n!=1", `'cup'=>['x','y']`));
  assert(!saysTheSame("n>1", `'cup'=>['x','z']`));
});

Deno.test("PHP that does more than return messages is no .l10n.php", () => {
  const codes = ["return [];", "return ['messages'=>[f()]];", 'return ["messages"=>["$a"]];'];
  const more = ["return ['messages'=>[]]; f();", "return " + "[".repeat(1e5), "return '"];
  for (const code of [...codes, ...more]) assert(!php.isOurs!(utf8("<?php " + code)), code);
});

Deno.test("a Jed file cannot end a script element, and an old one that can is out of date", () => {
  for (const text of ["</SCRIPT>", "<!--", "\u2028", "<b>"]) {
    const fresh = jed.write(parsePo(header() + entry("a", text)), {});
    const value = JSON.parse(textOf(fresh));
    assert(!/[<\u2028]/.test(textOf(fresh)));
    assertEquals(value.locale_data.messages.a, [text]);
    assertEquals(jed.saysTheSame(utf8(JSON.stringify(value)), fresh), text === "<b>");
  }
});
