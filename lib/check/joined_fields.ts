import type { Message } from "../catalog/message.ts";
import type { Findings } from "./finding.ts";

export function checkJoinedFields(
  _entry: Message,
  _findings: Findings<"header-field-joined">,
): void {}
