return {
  docs = "https://github.com/swiftlang/swift-format/blob/HEAD/README.md",
  not_run = "It needs Debian's large Swift toolchain, and no run is recorded yet.",
  file = "Sample.swift",
}
