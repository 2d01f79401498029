import type { Message } from "../../catalog/message.ts";
import type { Findings } from "../finding.ts";

export function checkList(_entry: Message, _findings: Findings<"list-separator">): void {}
