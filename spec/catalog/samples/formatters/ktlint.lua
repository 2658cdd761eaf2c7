return {
  install = { conda = { "ktlint==1.8.0" } },
  file = "Sample.kt",
  -- The wildcard import cannot be fixed.
  input = 'import a.*\nfun main(){\nprintln("яя😀")\n}\n',
  expected = 'import a.*\n\nfun main() {\n    println("яя😀")\n}\n',
  conformance = {
    command = "ktlint --format $PATH",
    config = { [".editorconfig"] = "[*.kt]\nindent_size = 2\n" },
    by_path = { [".editorconfig"] = "[$PATH]\nindent_size = 2\n" },
    ignore = { [".editorconfig"] = "[$GLOB]\nktlint = disabled\n" },
  },
}
