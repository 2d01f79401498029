/** What is wrong with a translation's placeholders. The message follows the form's name. */
export interface Fault {
  message: string;
  hint?: string;
  offset?: number;
}
