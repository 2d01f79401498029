// A program for a new Windows console: runs a command line with its output on that console, and
// prints the exit status and what the screen then shows, as JSON. Deno.Command can hand on only
// this program's own output, which is a pipe.

const { symbols: windows } = Deno.dlopen("kernel32.dll", {
  CreateFileW: {
    parameters: ["buffer", "u32", "u32", "pointer", "u32", "u32", "pointer"],
    result: "u64",
  },
  SetHandleInformation: { parameters: ["u64", "u32", "u32"], result: "i32" },
  CreateProcessW: {
    parameters: ["u64", "buffer", "u64", "u64", "i32", "u32", "u64", "u64", "buffer", "buffer"],
    result: "i32",
  },
  WaitForSingleObject: { parameters: ["u64", "u32"], result: "u32" },
  GetExitCodeProcess: { parameters: ["u64", "buffer"], result: "i32" },
  ReadConsoleOutputCharacterW: {
    parameters: ["u64", "buffer", "u32", "u32", "buffer"],
    result: "i32",
  },
});
const READ_AND_WRITE = 0xc0000000, SHARED = 3, EXISTING = 3, INHERIT = 1, FOREVER = 0xffffffff;
const wide = (text: string) => Uint16Array.from((text + "\0").split(""), (c) => c.charCodeAt(0));

const screen = windows.CreateFileW(
  wide("CONOUT$"),
  READ_AND_WRITE,
  SHARED,
  null,
  EXISTING,
  0,
  null,
);
windows.SetHandleInformation(screen, INHERIT, INHERIT);

// STARTUPINFOW: its size, the flag STARTF_USESTDHANDLES, and standard output and error.
const startup = new BigUint64Array(13), child = new BigUint64Array(3);
startup[0] = BigInt(startup.byteLength);
startup[7] = 0x100n << 32n;
startup[11] = startup[12] = screen;
if (!windows.CreateProcessW(0n, wide(Deno.args[0]), 0n, 0n, 1, 0, 0n, 0n, startup, child)) {
  throw new Error("cannot start " + Deno.args[0]);
}
const code = new Uint32Array(1), count = new Uint32Array(1), cells = new Uint16Array(1600);
windows.WaitForSingleObject(child[0], FOREVER);
windows.GetExitCodeProcess(child[0], code);
windows.ReadConsoleOutputCharacterW(screen, cells, cells.length, 0, count);
const shown = String.fromCharCode(...cells.subarray(0, count[0]));
console.log(JSON.stringify({ code: code[0], shown }));
