return {
  install = { debian = { "dart-sdk" }, suite = "forky" },
  file = "sample.dart",
  input = "void main() {\n  print(['яя😀', missing]);\n}\n",
  findings = { { line = 2, code = "undefined_identifier", text = "missing", severity = "ERROR" } },
  conformance = { command = "dart analyze --format=json $PATH" },
}
