/** Up to this many, `+=` is quickest. */
const FEW_PIECES = 256;
const PIECES_IN_CHUNK = 2048;

/**
 * Joins any number of pieces in little more memory than the text takes. `+=` keeps a node of 32 bytes
 * for each piece until the text is read, and in a string of escapes each character is a piece.
 */
export class TextBuilder {
  private joined = "";
  private count = 0;
  private waiting: string[] | undefined;

  add(piece: string): this {
    if (this.count++ < FEW_PIECES) this.joined += piece;
    else if ((this.waiting ??= []).push(piece) === PIECES_IN_CHUNK) this.joinWaiting();
    return this;
  }

  get text(): string {
    if (this.waiting) this.joinWaiting();
    return this.joined;
  }

  private joinWaiting(): void {
    this.joined += this.waiting!.join("");
    this.waiting = undefined;
  }
}
