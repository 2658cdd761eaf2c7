return {
  install = { crates = { "kdlfmt@0.1.7" } },
  file = "sample.kdl",
  input = 'node   "яя😀" {\nchild   1\n}\n',
  expected = "node яя😀 {\n    child 1\n}\n",
  conformance = {
    command = "kdlfmt format $PATH",
    config = { { [".editorconfig"] = "[*.kdl]\nindent_size = 2\n" }, { ["kdlfmt.kdl"] = "indent_size 3\n" } },
    by_path = { [".editorconfig"] = "[$GLOB]\nindent_size = 2\n" },
    broken = { ["kdlfmt.kdl"] = "indent_size {\n" },
    ignore = { [".kdlfmtignore"] = "$PATH\n" },
  },
}
