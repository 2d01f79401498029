/** The systems that executables are built for, as `deno compile --target` names them. */
export const TARGETS: readonly string[] = [
  "x86_64-unknown-linux-gnu",
  "aarch64-unknown-linux-gnu",
  "x86_64-apple-darwin",
  "aarch64-apple-darwin",
  "x86_64-pc-windows-msvc",
];

export const EXECUTABLES: readonly string[] = ["msgfmt", "msgmerge", "msgen", "msgkit"];

export function isWindowsTarget(target: string): boolean {
  return target.includes("windows");
}

export function executableName(name: string, target: string): string {
  return isWindowsTarget(target) ? name + ".exe" : name;
}

/** The target that an executable is for, from its ELF, Mach-O or PE header. */
export function targetOf(executable: Uint8Array): string | undefined {
  const view = new DataView(executable.buffer, executable.byteOffset, executable.length);
  const word = (at: number): number => at + 4 <= view.byteLength ? view.getUint32(at, true) : 0;
  const pick = (machine: number, x86: number, arm: number, system: string) =>
    machine === x86 ? `x86_64-${system}` : machine === arm ? `aarch64-${system}` : undefined;
  if (word(0) === 0x464c457f) return pick(word(16) >>> 16, 0x3e, 0xb7, "unknown-linux-gnu");
  if (word(0) === 0xfeedfacf) return pick(word(4), 0x01000007, 0x0100000c, "apple-darwin");
  if ((word(0) & 0xffff) !== 0x5a4d) return undefined;
  return pick(word(word(0x3c) + 4) & 0xffff, 0x8664, 0xaa64, "pc-windows-msvc");
}
