return {
  install = { debian = { "elixir" }, suite = "trixie" },
  version = { "elixir", "--short-version" },
  file = "sample.exs",
  filetype = "elixir",
  input = 'a=["яя😀",1]\n',
  expected = 'a = ["яя😀", 1]\n',
  conformance = {
    command = "mix format $PATH",
    config = { [".formatter.exs"] = "[line_length: 8]\n" },
    by_path = {
      [".formatter.exs"] = '[subdirectories: ["src"]]\n',
      ["src/.formatter.exs"] = '[inputs: ["*.exs"], line_length: 8]\n',
    },
  },
}
