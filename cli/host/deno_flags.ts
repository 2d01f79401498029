/** V8's defaults suit a server. These suit a run of a few hundred milliseconds. */
const V8_FLAGS = [
  // The last optimising tier finishes too late to repay its work.
  "--no-turbofan",
  // A catalog lives to the end, so full collections free little.
  "--initial-old-space-size=512",
  // The other cores are busy compiling, or with other catalogs.
  "--no-parallel-scavenge",
];

/** The first touch of a page costs more than collecting it, so a small nursery is quicker. */
const SMALL_NURSERY = ["--min-semi-space-size=1", "--max-semi-space-size=1"];

/** All that is made of an ordinary catalog fits into this one, and dies there without being copied. */
const LARGE_NURSERY = [
  "--min-semi-space-size=8",
  "--max-semi-space-size=8",
  "--no-allocation-site-pretenuring",
];

const OWN_FLAGS: Record<string, string[]> = {
  msgfmt: LARGE_NURSERY,
  msgkit: [
    ...LARGE_NURSERY,
    // A project command is done with each catalog in turn, and knows best when to collect.
    "--expose-gc",
    // Nearly every pattern runs more than once, and would be compiled twice.
    "--no-regexp-tier-up",
  ],
};

/** What `deno run` gets in a command's launcher, and `deno compile` for its executable. */
export function denoFlags(command: string): string[] {
  return [
    // The project files of the user's folder are not ours.
    "--no-config",
    "--no-lock",
    // The commands need only read, write and env. But under anything less than this, Deno refuses
    // Windows network paths, /dev/shm and /dev/fd/N, and a release's URL, which is redirected.
    "-A",
    "--no-prompt",
    "--v8-flags=" + V8_FLAGS.concat(OWN_FLAGS[command] ?? SMALL_NURSERY).join(","),
  ];
}
