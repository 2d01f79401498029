import type { Message } from "../../catalog/message.ts";
import type { Findings } from "../finding.ts";

export function checkCodeInProse(
  _entry: Message,
  _findings: Findings<"option-altered" | "identifier-altered">,
): void {}
