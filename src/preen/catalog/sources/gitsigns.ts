import type { Source } from "../../model/source";
import { sorted } from "../../util/lists";
import { load } from "../../util/load";

/** @noSelf */
interface Gitsigns {
  get_actions(): Record<string, (range?: [number, number]) => void> | undefined;
}

const TAKE_A_RANGE = ["stage_hunk", "reset_hunk"];

/** Offers what gitsigns can do at the cursor. */
export default {
  condition: () => pcall(load, "gitsigns")[0],
  code_actions: ({ buf, range: { start, end } }) => {
    const actions = vim.api.nvim_buf_call(buf, () => load<Gitsigns>("gitsigns").get_actions()) ?? {};
    return sorted(vim.tbl_keys(actions)).map((name) => ({
      title: string.upper(string.sub(name, 1, 1)) + string.gsub(string.sub(name, 2), "_", " ")[0],
      action: () => {
        const selected = !vim.deep_equal(start, end) && TAKE_A_RANGE.includes(name);
        vim.api.nvim_buf_call(buf, () => {
          actions[name]?.(selected ? [start[0], end[0]] : undefined);
        });
      },
    }));
  },
} satisfies Source;
