import type { Message } from "../../catalog/message.ts";
import type { Findings } from "../finding.ts";

export function checkUrls(_entry: Message, _findings: Findings<"url-changed">): void {}
