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

installSearcher();
offerCommands();
