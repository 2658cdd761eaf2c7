-- What bin/preen and bin/preen.cmd give to `nvim -l`, which leaves standard input free for a text.
if vim.fn.has("nvim-0.10") == 0 then
  io.stderr:write("preen: Neovim 0.10 or later is needed; put it on PATH, or name it in PREEN_NVIM\n")
  os.exit(2)
end
vim.opt.runtimepath:prepend(vim.fn.escape(vim.env.PREEN_ROOT, ","))
os.exit(require("preen.cli.main").main(arg))
