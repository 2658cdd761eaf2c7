return {
  install = { debian = { "markdownlint" }, suite = "forky" },
  file = "sample.md",
  input = "# Title\n\n## яя😀:\n",
  findings = { { line = 3, code = "MD026", text = "## яя😀:", severity = "WARN" } },
  conformance = {
    command = "mdl --json $PATH",
    config = { [".mdlrc"] = 'rules "~MD026"\n' },
    exceptions = { text = "preen gives it the text without the BOM, which the tool takes for part of the first line." },
  },
}
