// A tool's answer is a claim. This is the one place that decides whether it may replace the text.
import { guessedCharset } from "../document/tool-text";
import type { Formatter } from "../model/formatter";
import type { Context } from "../model/tool";
import { pace } from "../process/task";
import { isUtf8 } from "../text/encoding";
import { keepsGuessedBytes } from "../text/guessed-bytes";
import { contains, isBlank } from "../text/lines";
import { compute, documentOf } from "./context";

export interface Claim {
  /** The formatter's name, for the switch. */
  name: string;
  definition: Formatter;
  ctx: Context;
  text: string;
  answer: string;
}

export const NO_TEXT = "gave no text, so the buffer was left alone";

function damageOf({ definition, ctx, text, answer }: Claim): string | undefined {
  const changes = compute(definition.changes, definition, ctx) ?? "anything";
  if (changes === "anything" || isBlank(answer)) return undefined;
  const { layoutDamage, contentDamage } = lazy<typeof import("../text/damage")>();
  return changes === "layout" ? layoutDamage(text, answer, pace) : contentDamage(text, answer);
}

function lostBytes({ ctx, text, answer }: Claim): string | undefined {
  const remedy = "so the text was left alone; name the file's encoding with :edit ++enc=NAME";
  if (contains(answer, "\uFFFD") && !isUtf8(text)) return `replaced bytes that are not UTF-8, ${remedy}`;
  const guess = guessedCharset(documentOf(ctx), text);
  if (guess === undefined || keepsGuessedBytes(text, answer)) return undefined;
  return `changed bytes that may be part of a character, since ${guess} is only a guess, ${remedy}`;
}

/** Why the answer must not replace the text, completing "it ...". Call it from a task. */
export function objectionTo(claim: Claim): string | undefined {
  const { name, definition, text, answer } = claim;
  if (answer === text) return undefined;
  if (definition.allow_empty_output !== true && isBlank(answer) && !isBlank(text)) return NO_TEXT;
  const damage = damageOf(claim);
  if (damage === undefined) return lostBytes(claim);
  const key = string.find(name, "^[%a_][%w_]*$")[0] === undefined ? `["${name}"]` : `.${name}`;
  return `${damage}, so the text was left alone; to allow that, set formatters${key}.changes = "anything"`;
}
