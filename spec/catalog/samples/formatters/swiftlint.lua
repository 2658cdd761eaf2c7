return {
  install = require("spec.catalog.samples.swift"),
  file = "Sample.swift",
  input = 'func run() {\nprint("яя😀");\n}\n',
  expected = 'func run() {\n    print("яя😀")\n}\n',
  conformance = {
    command = "swiftlint lint --fix --format $PATH",
    config = { [".swiftlint.yml"] = "disabled_rules: [trailing_semicolon]\n" },
    ignore = { [".swiftlint.yml"] = "excluded: [$PATH]\n" },
    noisy = { [".swiftlint.yml"] = "reporter: json\nincluded: [.]\n" },
  },
}
