// The actions of plugins that work on the syntax tree, at the cursor of the current window.
import type { Source, SourceAction } from "../../../model/source";
import { load } from "../../../util/load";

/** @noSelf */
interface NodeActions {
  available_actions(): SourceAction[] | undefined;
}

export const nodeActions: Source = {
  code_actions: ({ buf }) =>
    buf === vim.api.nvim_get_current_buf() ? load<NodeActions>("ts-node-action").available_actions() : [],
};

/** Gives the keys of an operator. In older versions it does the work itself, and gives none. */
type Refactor = (this: void) => string | undefined;

const REFACTORS = {
  extract_func: "Extract Function",
  extract_func_to_file: "Extract Function To File",
  extract_var: "Extract Variable",
  inline_func: "Inline Function",
  inline_var: "Inline Variable",
};

interface Refactoring extends Partial<Record<keyof typeof REFACTORS, Refactor>> {
  /** Version 1 has these two in place of a function for each. */
  get_refactors?: (this: void) => string[];
  refactor?: (this: void, title: string) => string | undefined;
}

function refactorsByTitle(): Record<string, Refactor | undefined> {
  const plugin = load<Refactoring>("refactoring");
  const found: Record<string, Refactor | undefined> = {};
  for (const [name, title] of pairs(REFACTORS)) found[title] = plugin[name];
  for (const title of plugin.get_refactors?.() ?? []) found[title] = () => plugin.refactor?.(title);
  return found;
}

/** The menu has ended the selection. The last one counts if the cursor is still in it, and else the word there. */
function operate(refactor: Refactor | undefined): void {
  if (vim.fn.mode() !== "n") vim.cmd("normal! \x1b");
  const [keys, row] = [refactor?.(), vim.fn.getpos(".")[1]];
  if (keys !== "g@") {
    if (keys !== undefined) vim.cmd(`normal! ${keys}`);
    return;
  }
  const wasSelected = vim.fn.getpos("'<")[1] <= row && row <= vim.fn.getpos("'>")[1];
  vim.cmd(wasSelected ? "normal! gvg@" : "normal! g@iw");
}

export const refactoring: Source = {
  code_actions: () => {
    const refactors = refactorsByTitle();
    return vim
      .tbl_keys(refactors)
      .sort()
      .map((title) => ({
        title,
        action: () => {
          operate(refactors[title]);
        },
      }));
  },
};
