return {
  install = { debian = { "dart-sdk" }, suite = "forky" },
  file = "sample.dart",
  input = "void main(){print('яя😀');}\n",
  expected = "void main() {\n  print('яя😀');\n}\n",
  conformance = {
    command = "dart format $PATH",
    config = { ["analysis_options.yaml"] = "formatter:\n  page_width: 12\n" },
  },
}
