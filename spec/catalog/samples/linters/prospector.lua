return {
  install = { pypi = { "prospector==1.20.0", "typing_extensions==4.15.0" } },
  file = "sample.py",
  input = 'print("яя😀", missing)\n',
  findings = { { line = 1, code = "undefined-variable", text = "missing", severity = "ERROR" } },
  conformance = {
    command = "prospector --output-format json --messages-only --absolute-paths $PATH",
    config = { [".prospector.yaml"] = "pylint:\n  disable: [undefined-variable]\n" },
    ignore = { [".prospector.yaml"] = "ignore-paths: [$PATH]\n" },
  },
}
