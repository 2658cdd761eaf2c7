return {
  install = { debian = { "python3-proselint" }, suite = "forky" },
  file = "sample.txt",
  input = "Hello.\nяя😀 the cat is most unique today.\n",
  findings = { { line = 2, code = "uncomparables.misc", text = "most unique", severity = "WARN" } },
  conformance = {
    command = "proselint --json $PATH",
    config = { [".proselintrc.json"] = '{ "checks": { "uncomparables.misc": false } }\n' },
  },
}
