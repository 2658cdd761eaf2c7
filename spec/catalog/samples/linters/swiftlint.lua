return {
  docs = "https://github.com/realm/SwiftLint/blob/HEAD/Source/SwiftLintFramework/Reporters/XcodeReporter.swift",
  not_run = "It needs Debian's large Swift toolchain, and no run is recorded yet.",
  file = "sample.swift",
  input = 'print("яя😀", a as! Int)\n',
  constructed = { stdout = "<nopath>:1:17: error: Force Cast Violation: Avoid it (force_cast)\n", code = 2 },
  findings = { { line = 1, code = "force_cast", text = "as", severity = "ERROR" } },
}
