import type { BuiltinFormatter } from "../../model/formatter";

const SCRIPT = "scripts/format-queries.lua";

function findScript(): string | undefined {
  return vim.api.nvim_get_runtime_file(SCRIPT, false)[0];
}

export default {
  meta: {
    description: "Formats tree-sitter queries with a script that older nvim-treesitter versions ship.",
    url: "https://github.com/nvim-treesitter/nvim-treesitter",
    filetypes: ["query"],
    deprecated: true,
  },
  command: "nvim",
  args: () => ["-l", findScript() ?? "", "$FILENAME"],
  stdin: false,
  // The script takes any other name for a folder.
  tmpfile_format: ".preen.$RANDOM.scm",
  condition: () => findScript() !== undefined,
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
