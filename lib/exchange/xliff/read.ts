import type { Reader } from "../parcel.ts";
export const readXliff: Reader = () => {
  throw new Error("to be written");
};
