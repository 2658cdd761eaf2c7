import { typedWord } from "../../../catalog/shared/typed-word";
import type { Source } from "../../../model/source";
import { load } from "../../../util/load";

const SNIPPET_KIND = 15;

/** @noSelf */
interface LuaSnip {
  /** By filetype. */
  available(): Record<string, { trigger: string; name?: string; regTrig?: boolean }[]>;
}

/** Offers the triggers. Expanding one is LuaSnip's own key. */
export const luasnip: Source = {
  completion: (request) => {
    const typed = typedWord(request);
    return Object.values(load<LuaSnip>("luasnip").available())
      .flat()
      .filter(({ trigger, regTrig }) => regTrig !== true && vim.startswith(trigger, typed))
      .map(({ trigger, name }) => ({ label: trigger, detail: name, kind: SNIPPET_KIND }));
  },
};
