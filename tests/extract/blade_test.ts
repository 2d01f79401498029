import { assertEquals } from "@std/assert";
import { languageOfFile } from "../../lib/extract/registry.ts";
import { read } from "./summary.ts";

const blade = (text: string, options = {}) => read("a.blade.php", text, options);

Deno.test("Blade: to xgettext, a template is PHP", () => {
  assertEquals(languageOfFile("a.blade.php"), "PHP");
});

Deno.test("Blade: echoes and code are read, and the text round them is not", () => {
  assertEquals(
    blade(`it's __('no') {{ __('a') }} {!! trans("b" . 'c') !!} @{{ __('no') }}
      @php $x = trans_choice('d|e', 2); @endphp @php($y = Lang::get('f'))
      <?php // it's "
      echo '?>', _('g') ?> {{ __('h') }} @verbatim {{ __('no') }} @endverbatim <?= _('i')`),
    ["1 a", "1 bc", "2 d|e", "2 f", "4 g", "4 h", "4 i"],
  );
});

Deno.test("Blade: a directive is a call, and its arguments are code", () => {
  assertEquals(
    blade(
      `@lang('a') @choice ('b', 2) @section(')', __('c')) @tr('d') @@lang('no') me@lang('no')
      @me (it's so) {{ $x->lang('no') }} @lang e @endlang @lang(['x' => 1]) f @endlang`,
      { keywords: ["tr"] },
    ),
    ["1 a", "1 b", "1 c", "1 d", "2 e", "2 f"],
  );
});

Deno.test("Blade: only a component's bound attributes are PHP", () => {
  assertEquals(
    blade(`<x-a b="<i>{{ __('a') }}" :c="__('b')" ::d="__('no')" /><p :c="__('no')">`),
    ["1 a", "1 b"],
  );
});

Deno.test("Blade: a comment goes with the next message", () => {
  assertEquals(
    blade(`{{-- Translators: note --}}{{-- {{ __('no') }} --}}\n<p>{{\n__('a') }}{{ __('b') }}`),
    ["3 a #Translators: note", "3 b"],
  );
});

Deno.test("Blade: of the comments in code, only one for translators outlasts it", () => {
  assertEquals(
    blade(`{{-- Translators: old --}}<?php /* Translators: new */ ?>{{ $x /* no */ }}
      @if ($x &&
      $y) {{ __('a') }}`),
    ["3 a #Translators: new"],
  );
});

Deno.test("Blade: a fault has its place in the file, and the rest is read", () => {
  assertEquals(blade(`\n  {{ 'a }} @if (b {{ __('c') }} {!!`), [
    "2 c",
    "2:6 unterminated-string",
    "2:12 syntax",
    "2:33 syntax",
  ]);
});
