/** V8's defaults suit a server. These suit a run of a few hundred milliseconds. */
const V8_FLAGS = [
  // The last optimising tier finishes too late to repay its work.
  "--no-turbofan",
  // A catalog lives to the end, so full collections free little.
  "--initial-old-space-size=512",
  // A project command is done with each catalog in turn, and knows best when to collect.
  "--expose-gc",
  // The first touch of a page costs more than collecting it, so a small nursery is quicker.
  "--min-semi-space-size=1",
  "--max-semi-space-size=1",
  // The other cores are busy compiling, or with other catalogs.
  "--no-parallel-scavenge",
];

/** What `deno run` gets in a launcher, and `deno compile` for an executable. */
export const DENO_FLAGS: readonly string[] = [
  // The project files of the user's folder are not ours.
  "--no-config",
  "--no-lock",
  // The commands need only read, write and env. But under anything less than this, Deno refuses
  // Windows network paths, /dev/shm and /dev/fd/N, and a release's URL, which is redirected.
  "-A",
  "--no-prompt",
  "--v8-flags=" + V8_FLAGS.join(","),
];
