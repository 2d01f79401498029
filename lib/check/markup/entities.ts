import type { Message } from "../../catalog/message.ts";
import type { Findings } from "../finding.ts";

export function checkEntities(_entry: Message, _findings: Findings<"markup-entity">): void {}
