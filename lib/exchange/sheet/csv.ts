import type { Reader } from "../parcel.ts";
export const readCsv: Reader = () => {
  throw new Error("to be written");
};
