import type { Message } from "../../catalog/message.ts";
import type { Findings } from "../finding.ts";

export function checkGarbled(
  _entry: Message,
  _findings: Findings<"garbled-text" | "control-character" | "blank-translation">,
): void {}
