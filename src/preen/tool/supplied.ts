import type { Formatter } from "../model/formatter";
import type { Linter } from "../model/linter";
import type { Context } from "../model/tool";
import type { Placeholders } from "./placeholders";
import type { ReadyTool } from "./resolve";

/**
 * What only an adapter's definitions have.
 * @noSelf
 */
export interface Extras {
  /** Its `format` or `lint` function starts `command` itself, and is told here what was found and allowed. */
  onReady?(tool: ReadyTool<Formatter | Linter>): void;
  morePlaceholders?(ctx: Context): Placeholders;
}

export { servedFormatters, suppliedTools } from "./select";
