return {
  install = { debian = { "elixir" }, suite = "trixie" },
  version = { "elixir", "--short-version" },
  file = "lib/sample.ex",
  filetype = "elixir",
  files = {
    ["mix.exs"] = 'defmodule Sample.MixProject do\n  use Mix.Project\n  def project, do: [app: :sample, version: "0.1.0"]\nend\n',
  },
  input = 'defmodule Sample do\n  def f("яя😀", spare), do: 1\nend\n',
  findings = { { line = 2, text = "spare", severity = "WARN" } },
  conformance = { command = "mix compile --force" },
}
