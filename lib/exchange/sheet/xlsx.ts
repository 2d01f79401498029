import type { Reader, Writer } from "../parcel.ts";
export const readXlsx: Reader = () => {
  throw new Error("to be written");
};
export const writeXlsx: Writer = () => {
  throw new Error("to be written");
};
