// vue3-gettext's own extractor, from npm, on the same components as xgettext.

import { assertEquals } from "@std/assert";
import { parsePo } from "../../mod.ts";
import { Workspace } from "../support/workspace.ts";

const COMPONENTS = {
  "src/Basket.vue": `<template>
  <section :aria-label="$gettext('Basket')" @click="open = true; say($gettext('Opened'))">
    <h1 v-if="items.length > 0">
      {{ $ngettext("%{n} item", "%{n} items", items.length, { n: items.length }) }}
    </h1>
    <template v-for="tab in [$pgettext('tab', 'Saved')]" :key="tab">
      <Tab v-tooltip="{ text: $gettext('It\\'s yours') }">{{ tab }}</Tab>
    </template>
  </section>
</template>

<script setup lang="ts">
const { $gettext, $npgettext } = useGettext();
const title = computed<string>(() => $gettext("Größe"));
const left = (n: number) => $npgettext("stock", "One left", "%{n} left", n);
</script>

<style scoped>
h1::after { content: "}}"; }
</style>
`,
  "src/Pay.vue": `<script>
export default {
  computed: {
    label() {
      return this.$gettext(\`Pay now\`) + this.$gettext("Basket");
    },
  },
};
</script>
<template><button :title='$pgettext("verb", "Order")'>{{ label }}</button></template>
`,
};

Deno.test("xgettext finds the messages and lines that vue3-gettext's extractor finds", async () => {
  using folder = new Workspace({
    ...COMPONENTS,
    "package.json": "{}",
    "gettext.config.js": 'module.exports = { output: { path: ".", locales: [] } };',
  });
  const { code, stdout, stderr } = await folder.spawn("/bin/sh", [
    "-ec",
    `npm install --no-audit --no-fund --ignore-scripts --legacy-peer-deps vue3-gettext@4.0.1
    node_modules/.bin/vue-gettext-extract`,
  ]);
  assertEquals(code, 0, stdout + stderr);
  await folder.output(["xgettext", "-o", "ours.pot", ...Object.keys(COMPONENTS)]);
  const [ours, theirs] = ["ours.pot", "messages.pot"].map((name) =>
    parsePo(folder.bytes(name)).messages.slice(1).map((
      { msgctxt, msgid, msgidPlural, references },
    ) => JSON.stringify([msgctxt, msgid, msgidPlural, references.toSorted()])).sort()
  );
  assertEquals(ours, theirs);
  assertEquals(ours.length, 9);
});
