return {
  docs = "https://github.com/realm/SwiftLint/blob/070968f9307fb92426eb434857d9e6fc9fc292c7/Source/swiftlint/Commands/Lint.swift",
  not_run = "It needs Debian's large Swift toolchain, and no run is recorded yet.",
  file = "Sample.swift",
}
