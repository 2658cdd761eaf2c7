return {
  install = { conda = { "ktlint==1.8.0" } },
  file = "Sample.kt",
  input = 'fun main() {\n    println("яя😀");\n}\n',
  findings = { { line = 2, code = "standard:no-semi", text = ";" } },
  conformance = {
    command = "ktlint --reporter=json --log-level=error $PATH >&2",
    config = { [".editorconfig"] = "[*.kt]\nindent_size = 2\n" },
    by_path = { [".editorconfig"] = "[$PATH]\nindent_size = 2\n" },
    ignore = { [".editorconfig"] = "[$GLOB]\nktlint = disabled\n" },
    exceptions = {
      syntax = "It reads standard input that is no valid Kotlin file as a script, so an error may be worded differently.",
    },
  },
}
