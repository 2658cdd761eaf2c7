// What `plugin/preen.lua` sets up: the commands and mappings. They load the rest when used.
import { installSearcher, offerCommands } from "./compat/install";

const command = () => lazy<typeof import("./ui/command")>();

vim.api.nvim_create_user_command(
  "Preen",
  (call) => {
    command().run(call);
  },
  {
    nargs: "*",
    bang: true,
    range: true,
    desc: "Format, lint, or look at what preen does",
    complete: (lead, line) => command().complete(lead, line),
  },
);
vim.api.nvim_create_user_command(
  "PreenInfo",
  () => {
    vim.cmd("Preen info");
  },
  { desc: "Show what preen runs in this buffer" },
);

// `vim.keymap` would load one more module at start-up.
const MAPPING = { noremap: true };
vim.api.nvim_set_keymap("n", "<Plug>(preen-format)", "<Cmd>Preen format<CR>", MAPPING);
vim.api.nvim_set_keymap("x", "<Plug>(preen-format)", "<Cmd>Preen format<CR>", MAPPING);
vim.api.nvim_set_keymap("n", "<Plug>(preen-lint)", "<Cmd>Preen lint<CR>", MAPPING);

// What project/consent.ts needs in order to tell the user's present work from an undo file's.
vim.api.nvim_create_autocmd(["BufReadPost", "BufWritePre", "BufWritePost"], {
  group: vim.api.nvim_create_augroup("preen.consent", {}),
  callback: ({ buf, event }) => {
    const variables = vim.b[buf] ?? {};
    if (event !== "BufReadPost") variables.preen_touched = vim.api.nvim_buf_get_name(buf);
    else if (buf === vim.api.nvim_get_current_buf()) variables.preen_change_at_read = vim.fn.changenr();
  },
});

installSearcher();
offerCommands();
