import type { Message } from "../../catalog/message.ts";
import type { Findings } from "../finding.ts";

export function checkLinks(_entry: Message, _findings: Findings<"link-changed">): void {}
