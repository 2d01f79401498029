import type { Message } from "../../catalog/message.ts";
import type { Findings } from "../finding.ts";

export function checkMarkdown(_entry: Message, _findings: Findings<"markdown-link">): void {}
