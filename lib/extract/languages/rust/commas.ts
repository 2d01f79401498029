import { endsOperand, isName } from "./names.ts";

/** Tells the commas between a call's arguments from those of `|a, b|` and `Map<A, B>`. */
export class ArgumentCommas {
  isBetweenArguments = true;
  private angles = 0;
  private isInParameters = false;
  /** After `as` or `->`, where `<` is no comparison. */
  private isInType = false;

  /** Takes each token that stands directly within the call's parentheses. */
  add(text: string, last: string): void {
    if (text === "<" || text === "<<") {
      const isGeneric = this.angles > 0 || this.isInType || !endsOperand(last);
      if (isGeneric) this.angles += text.length;
    } else if (text === ">") this.angles = Math.max(0, this.angles - 1);
    else if (text === "|") {
      this.isInParameters = !this.isInParameters && !endsOperand(last) && last !== ">";
    }
    const continuesType = isName(text) || /^(?:::|[&*']|mut|const|dyn|impl)$/.test(text);
    this.isInType = text === "as" || text === "->" || this.isInType && continuesType;
    this.isBetweenArguments = text === "," && this.angles === 0 && !this.isInParameters;
  }
}
