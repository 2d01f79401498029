import type { Message } from "../../catalog/message.ts";
import type { Findings } from "../finding.ts";

export function checkDroppedTags(_entry: Message, _findings: Findings<"markup-dropped">): void {}
