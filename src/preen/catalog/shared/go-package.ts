import type { Context } from "../../model/tool";
import { findMarker } from "../../project/markers";

/** What to give a Go analyser. A file of a module does not compile without the rest of its package. */
export function goPackageOrFile({ dirname }: Context): string {
  return findMarker(dirname, ["go.mod"]) === undefined ? "$FILENAME" : "$DIRNAME";
}
