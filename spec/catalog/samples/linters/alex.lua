return {
  install = { npm = { "alex@11.0.1" } },
  file = "sample.md",
  input = "# Title\n\nяя😀 the chairman spoke.\n",
  findings = { { line = 3, code = "chairman-chairwoman", text = "chairman", severity = "WARN" } },
  conformance = {
    command = "alex $PATH",
    config = { [".alexrc"] = '{ "allow": ["chairman-chairwoman"] }\n' },
    ignore = { [".alexignore"] = "$PATH\n" },
  },
}
