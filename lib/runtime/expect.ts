/** The runtime's whole check of arguments: the library's fuller ones would not fit its size. */
export function expect(holds: unknown, what: string): void {
  if (!holds) throw new TypeError("expected " + what);
}
