import type { Message } from "../catalog/message.ts";

/** A comment, since msgmerge and translation editors keep those and drop flags that they do not know. */
export const SILENCER = /\bmsgkit-ignore\b:?(.*)/;

/** Whether a comment on the entry says `msgkit-ignore`, with this code after it or with none. */
export function isSilenced({ comments, extractedComments }: Message, code: string): boolean {
  return comments.concat(extractedComments).some((comment) => {
    const rest = SILENCER.exec(comment)?.[1];
    return rest !== undefined && (rest.trim() === "" || rest.split(/[^\w-]+/).includes(code));
  });
}
