import type { Message } from "../../catalog/message.ts";
import type { Argument } from "./calls.ts";
import { NO_CONTEXT } from "./flag_rules.ts";
import type { CommentLines } from "./literal.ts";

/** The msgid of a message that was found outside code, where no call says what format it is. */
export function toArgument({ msgid, line = 1 }: Message, comments?: CommentLines): Argument {
  return { text: msgid, line, comments, formats: NO_CONTEXT };
}
