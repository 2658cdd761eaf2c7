-- What bin/preen gives to `nvim -l`, which leaves standard input free for a text.
vim.opt.runtimepath:prepend(vim.fn.escape(vim.env.PREEN_ROOT, ","))
os.exit(require("preen.cli.main").main(arg))
