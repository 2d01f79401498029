export interface Setting {
  /** GNU's `bin` folder. Without it, only our times are shown. */
  gnu: string | undefined;
  /** The `bin` folder of another build of msgkit, to be timed beside this one. */
  baseline: string | undefined;
  scratch: string;
  rounds: number;
}
