// Completion of the triggers that snippet plugins know.
import { typedWord } from "../../../catalog/shared/typed-word";
import type { CompletionItem, Source, SourceRequest } from "../../../model/source";
import { load } from "../../../util/load";

const SNIPPET_KIND = 15;
const SNIPPET_SYNTAX = 2;

interface Snippet extends CompletionItem {
  insertText?: string;
  insertTextFormat?: number;
}

function completing(snippetsFor: (request: SourceRequest) => Snippet[]): Source {
  return {
    completion: (request) => {
      const typed = typedWord(request);
      return snippetsFor(request)
        .filter(({ label }) => vim.startswith(label, typed))
        .map((snippet) => ({ ...snippet, kind: SNIPPET_KIND }));
    },
  };
}

/** @noSelf */
interface LuaSnip {
  /** By filetype. */
  available(): Record<string, { trigger: string; name?: string; regTrig?: boolean }[]>;
}

/** Expanding a trigger is LuaSnip's own key. */
export const luasnip = completing(() =>
  Object.values(load<LuaSnip>("luasnip").available())
    .flat()
    .filter(({ regTrig }) => regTrig !== true)
    .map(({ trigger, name }) => ({ label: trigger, detail: name })),
);

/** Expanding a trigger is vsnip's own key. */
export const vsnip = completing(({ buf }) =>
  vim.fn.call("vsnip#get_complete_items", [buf]).map(({ word, menu }) => ({ label: word, detail: menu })),
);

type Parts = string | string[];

/** @noSelf */
interface NvimSnippets {
  load_snippets_for_ft(
    filetype: string,
  ): Record<string, { prefix: Parts; body: Parts; description?: Parts }> | undefined;
}

const listOf = (parts: Parts) => (typeof parts === "string" ? [parts] : parts);

/** The plugin expands nothing, so each item carries its body. */
export const nvimSnippets = completing(({ filetype }) =>
  Object.values(load<NvimSnippets>("snippets").load_snippets_for_ft(filetype) ?? {}).flatMap(
    ({ prefix, body, description = "" }) =>
      listOf(prefix).map((label) => ({
        label,
        detail: listOf(description).join(" "),
        insertText: listOf(body).join("\n"),
        insertTextFormat: SNIPPET_SYNTAX,
      })),
  ),
);
