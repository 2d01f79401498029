import type { Writer } from "../parcel.ts";
export const writeXliff: Writer = () => {
  throw new Error("to be written");
};
