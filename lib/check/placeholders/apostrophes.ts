import type { Message } from "../../catalog/message.ts";
import type { Findings } from "../finding.ts";

export function checkApostrophes(_entry: Message, _findings: Findings<"lone-apostrophe">): void {}
