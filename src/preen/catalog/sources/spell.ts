import type { Source } from "../../model/source";
import { typedWord } from "../shared/typed-word";

const MAX_SUGGESTIONS = 10;
const TEXT_KIND = 1;

/** Completes with Neovim's spelling suggestions. */
export default {
  completion: (request) => {
    const word = typedWord(request);
    if (word.length < 2) return [];
    // A suggestion need not start as the word does, and would be filtered out by its label.
    return vim.fn.spellsuggest(word, MAX_SUGGESTIONS).map((label) => ({ label, kind: TEXT_KIND, filterText: word }));
  },
} satisfies Source;
