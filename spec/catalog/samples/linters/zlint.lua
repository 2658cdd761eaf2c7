return {
  docs = "https://github.com/DonIsaac/zlint/blob/HEAD/src/reporter/formatters/GithubFormatter.zig",
  not_run = "It comes only as source or a release download.",
  file = "sample.zig",
  input = 'const a = .{ "яя😀", undefined };\n',
  constructed = { stdout = "::warning file=sample.zig,line=1,col=26,title=unsafe-undefined::Explain it\n", code = 0 },
  findings = { { line = 1, code = "unsafe-undefined", text = "undefined", severity = "WARN" } },
}
