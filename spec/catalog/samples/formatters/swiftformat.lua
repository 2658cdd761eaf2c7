return {
  docs = "https://github.com/nicklockwood/SwiftFormat/blob/HEAD/Sources/CommandLine.swift",
  not_run = "It comes only as source or a release download.",
  file = "Sample.swift",
}
