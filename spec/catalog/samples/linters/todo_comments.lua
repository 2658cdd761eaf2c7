return {
  install = {},
  file = "sample.lua",
  input = 'print("TODO яя😀") -- FIXME: later\n',
  findings = { { line = 1, code = "FIXME", text = "FIXME", severity = "HINT" } },
}
