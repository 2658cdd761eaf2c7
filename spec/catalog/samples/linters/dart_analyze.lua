return {
  install = { debian = { "dart-sdk" }, suite = "forky" },
  file = "sample.dart",
  input = "void main() {\n  print(['яя😀', missing]);\n}\n",
  findings = { { line = 2, code = "undefined_identifier", text = "missing", severity = "ERROR" } },
  conformance = {
    command = "dart analyze --format=json $PATH",
    config = { ["analysis_options.yaml"] = "analyzer:\n  errors:\n    undefined_identifier: warning\n" },
    ignore = { ["analysis_options.yaml"] = "analyzer:\n  exclude: ['$GLOB']\n" },
    sibling = {
      input = "import 'near.dart';\n\nfinal String text = count;\n",
      files = { ["src/near.dart"] = "const count = 1;\n" },
    },
  },
}
