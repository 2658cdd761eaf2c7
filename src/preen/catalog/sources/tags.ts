import type { Source } from "../../model/source";
import { typedWord } from "../shared/typed-word";

const MAX_TAGS = 200;

/** Completes from the files in 'tags'. */
export default {
  completion: (request) => {
    const word = typedWord(request);
    if (word === "" || vim.fn.tagfiles().length === 0) return [];
    const seen = new LuaSet<string>();
    return vim.fn
      .taglist(`^${vim.fn.escape(word, "\\.*$^~[]")}`)
      .slice(0, MAX_TAGS)
      .flatMap(({ name, filename }) => {
        if (seen.has(name)) return [];
        seen.add(name);
        return [{ label: name, detail: filename }];
      });
  },
} satisfies Source;
