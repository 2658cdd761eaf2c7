return {
  install = {
    { debian = { "lua5.1" }, suite = "forky" },
    { debian = { "lua5.4" }, suite = "forky" },
  },
  version = { "luac", "-v" },
  file = "sample.lua",
  input = 'print(1)\n\tprint("яя😀" extra)\n',
  findings = { { line = 2, text = "extra", severity = "ERROR" } },
  conformance = { command = "luac -p $PATH" },
}
