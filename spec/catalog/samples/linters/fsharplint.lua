return {
  docs = "https://github.com/fsprojects/FSharpLint/blob/master/src/FSharpLint.Console/Output.fs",
  not_run = "It comes from NuGet.",
  file = "Sample.fs",
  input = 'let a = "яя😀", not true\n',
  constructed = { stdout = "$FILENAME(1,16,1,24):FSharpLint warning FL0065: It could be `false`.\n", code = 255 },
  findings = { { line = 1, code = "FL0065", text = "not true", severity = "WARN" } },
}
