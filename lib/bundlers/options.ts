import { type CheckLevels, checkPo } from "../../mod.ts";

/** The options of the plug-ins and the loader. */
export interface GettextOptions {
  /** Compiles fuzzy translations too. */
  useFuzzy?: boolean | undefined;
  /** Turns the findings of a code off, or makes them warnings or errors. It overrules msgkit.json. */
  levels?: CheckLevels | undefined;
  /** The domain that `virtual:msgkit` serves, where msgkit.json has several. */
  domain?: string | undefined;
  /** Adds the pseudo-locales `en_XA` and `ar_XB` to `virtual:msgkit`. */
  pseudo?: boolean | undefined;
}

const TYPES: Record<keyof GettextOptions, string> = {
  useFuzzy: "boolean",
  levels: "object",
  domain: "string",
  pseudo: "boolean",
};

/** A bundler's configuration is mostly plain JavaScript, where a slip would go unseen. */
export function requireOptions(options: GettextOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(TYPES, name)) throw new TypeError(`msgkit has no option "${name}"`);
    const wanted = TYPES[name as keyof GettextOptions], type: string = typeof value;
    if (value !== undefined && value !== null && type !== wanted) {
      throw new TypeError(`msgkit's option "${name}" must be of type ${wanted}, not ${type}`);
    }
  }
  // This refuses an unknown code or level.
  if (options.levels) checkPo("", { levels: options.levels });
}
