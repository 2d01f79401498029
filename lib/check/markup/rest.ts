import type { Message } from "../../catalog/message.ts";
import type { Findings } from "../finding.ts";

export function checkRest(_entry: Message, _findings: Findings<"rest-markup">): void {}
