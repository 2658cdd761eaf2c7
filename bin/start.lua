-- What preen.cmd runs, since a batch file cannot hand Neovim a script of its own.
if vim.fn.has("nvim-0.10") == 0 then
  io.stderr:write("preen: Neovim 0.10 or later is needed; put it on PATH, or name it in PREEN_NVIM\n")
  os.exit(2)
end
vim.env.PREEN_ROOT = vim.fn.fnamemodify(arg[0], ":p:h:h")
vim.opt.runtimepath:prepend(vim.fn.escape(vim.env.PREEN_ROOT, ","))
os.exit(require("preen.cli.main").main(arg))
