return {
  install = { pypi = { "vim-vint==0.3.21", "setuptools==80.9.0" } },
  file = "sample.vim",
  input = "echo 'яя😀' \"plain\"\n",
  findings = { { line = 1, code = "ProhibitUnnecessaryDoubleQuote", text = '"plain"', severity = "WARN" } },
  conformance = {
    command = "vint --enable-neovim --style-problem --json $PATH",
    config = { [".vintrc.yaml"] = "policies:\n  ProhibitUnnecessaryDoubleQuote:\n    enabled: false\n" },
  },
}
