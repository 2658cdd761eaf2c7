import type { Fix, Place } from "../../model/finding";

/** A fix for each word that could stand at the place. */
export function suggestions(place: Place, words: string[], safe = false): Fix[] {
  return words.map((replacement) => ({
    title: `Change to "${replacement}"`,
    safe,
    edits: [{ ...place, replacement }],
  }));
}
