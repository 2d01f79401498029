import type { Message } from "../../catalog/message.ts";
import type { Findings } from "../finding.ts";

export function checkScripts(_entry: Message, _findings: Findings<"markup-script">): void {}
