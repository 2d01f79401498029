import { asOptions, type OptionKinds } from "../catalog/option_kinds.ts";
import { requireLevels } from "./codes.ts";
import type { CheckOptions } from "./options.ts";

/** A public function's options, with their types and values checked. */
export function asCheckOptions<Options extends CheckOptions>(
  given: Options,
  kinds: OptionKinds<Options>,
): Options {
  const options = asOptions(given, kinds);
  requireLevels(options.levels ?? {});
  return options;
}
