return {
  install = require("spec.catalog.samples.swift"),
  file = "sample.swift",
  input = '// First\nprint("яя😀", value as! Int)\n',
  findings = { { line = 2, code = "force_cast", text = "as", severity = "ERROR" } },
  conformance = {
    command = "swiftlint lint $PATH",
    config = { [".swiftlint.yml"] = "force_cast: warning\n" },
    noisy = { [".swiftlint.yml"] = "reporter: json\n" },
    exceptions = { text = "SwiftLint itself reports the wrong lines in a file with CRLF." },
  },
}
