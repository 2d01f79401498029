/**
 * gettext does not read what stands before a method's name, so it finds nothing in
 * `New(G("text")).Error()`. That shows only afterwards, so one pass notes the places for the next.
 */
export class UnreadReceivers {
  /** Where each ends, by where it starts. */
  private readonly ends = new Map<number, number>();
  private unreadUntil = 0;
  private lastString = -1;

  restart(): void {
    this.unreadUntil = 0;
    this.lastString = -1;
  }

  /** An operand starts at this offset. */
  enter(start: number): void {
    this.unreadUntil = Math.max(this.unreadUntil, this.ends.get(start) ?? 0);
  }

  /** The text between these offsets turned out to be a receiver. */
  note(start: number, end: number): void {
    if (this.lastString >= start) this.ends.set(start, end);
  }

  /** A string starts at this offset. Gives whether gettext reads it. */
  meetString(at: number): boolean {
    this.lastString = at;
    return at >= this.unreadUntil;
  }
}
