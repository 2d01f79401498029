import type { Message } from "../../catalog/message.ts";
import type { Findings } from "../finding.ts";

export function checkDatePattern(_entry: Message, _findings: Findings<"date-pattern">): void {}
