return {
  docs = "https://github.com/jeremyjh/dialyxir/blob/master/lib/dialyxir/formatter/github.ex",
  not_run = "It comes from Hex.",
  file = "lib/sample.ex",
  files = { ["mix.exs"] = "" },
  input = 'def a do\n  "яя😀" |> gone()\nend\n',
  constructed = {
    stderr = "::warning file=lib/sample.ex,line=1,title=no_return::Function a/0 has no local return.\n"
      .. "::warning file=lib/sample.ex,line=2,col=12,title=unknown_function::Function gone/1 does not exist.\n"
      .. "Halting VM with exit status 2\n",
    code = 2,
  },
  findings = {
    { line = 1, code = "no_return", text = "def a do" },
    { line = 2, code = "unknown_function", text = "gone", severity = "WARN" },
  },
}
