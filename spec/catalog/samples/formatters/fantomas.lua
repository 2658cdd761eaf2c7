return {
  install = { conda = { "fantomas==7.0.3" } },
  file = "Sample.fs",
  input = 'module Sample\nlet a  ()=\n printfn  "яя😀"\n 1\n',
  expected = 'module Sample\n\nlet a () =\n    printfn "яя😀"\n    1\n',
  conformance = {
    command = "fantomas $PATH",
    config = { [".editorconfig"] = "[*.fs]\nindent_size = 2\n" },
    by_path = { [".editorconfig"] = "[$PATH]\nindent_size = 2\n" },
    ignore = { [".fantomasignore"] = "$PATH\n" },
  },
}
