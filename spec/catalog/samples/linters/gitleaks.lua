return {
  install = { debian = { "gitleaks" }, suite = "forky" },
  file = "sample.txt",
  files = {
    [".gitleaks.toml"] = '[[rules]]\nid = "sample-token"\ndescription = "A sample token"\nregex = "TOKEN-[0-9]+"\n',
  },
  input = "яя😀 TOKEN-123 first\n\tяя😀 TOKEN-456 second\n",
  findings = {
    { line = 1, code = "sample-token", text = "TOKEN-123", severity = "WARN" },
    { line = 2, code = "sample-token", text = "TOKEN-456", severity = "WARN" },
  },
  conformance = {
    command = "gitleaks dir --config .gitleaks.toml --report-format=json --report-path=- --exit-code=0 $PATH",
    config = { [".gitleaks.toml"] = '[[rules]]\nid = "other"\ndescription = "Another"\nregex = "TOKEN-4[0-9]+"\n' },
    by_path = { [".gitleaksignore"] = "$PATH:sample-token:1\n" },
    ignore = {
      [".gitleaks.toml"] = '[[rules]]\nid = "token"\ndescription = "A token"\nregex = "TOKEN-[0-9]+"\n[allowlist]\npaths = ["^$PATH"]\n',
    },
  },
}
