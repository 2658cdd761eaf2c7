import { lintsByItself, lintShownBuffers } from "../lint/triggers";
import { suppliers } from "../tool/select";

/** After linters were allowed to run: starts them, if the user has preen start linters at all. */
export function relint(): void {
  if (lintsByItself() || suppliers().length > 0) lintShownBuffers();
}
