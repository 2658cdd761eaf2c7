return {
  install = { pypi = { "pymarkdownlnt==0.9.41" } },
  file = "sample.md",
  input = "# Title\n\nяя😀 http://example.com\n",
  findings = { { line = 3, code = "MD034", text = "http", severity = "WARN" } },
  conformance = {
    command = "pymarkdown scan $PATH",
    config = { [".pymarkdown"] = '{ "plugins": { "md034": { "enabled": false } } }\n' },
  },
}
