return {
  install = { npm = { "@bazel/buildifier@8.2.1" } },
  file = "sample.bzl",
  input = '"""Doc."""\n\nX = ["яя😀", 4 / 2]\n',
  findings = { { line = 3, code = "integer-division", text = "4 / 2", severity = "WARN" } },
  conformance = {
    command = "buildifier -lint warn -mode check $(grep -qs warnings .buildifier.json || echo -warnings all) -format json $PATH",
    config = {
      { [".buildifier.json"] = '{ "warningsList": ["-integer-division"] }\n' },
      { [".buildifier.json"] = '{ "type": "build" }\n' },
    },
    noisy = { [".buildifier.json"] = '{ "mode": "fix", "lint": "fix", "format": "text", "verbose": true }\n' },
  },
}
