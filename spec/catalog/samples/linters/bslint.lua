return {
  install = { npm = { "@rokucommunity/bslint@0.8.44", "brighterscript@0.73.0" } },
  version = { "false" },
  file = "source/main.brs",
  filetype = "brs",
  files = { manifest = "title=Sample\n" },
  input = 'sub main()\n    unused = 1\n    print "яя😀" + missing\nend sub\n',
  findings = { { line = 3, code = "BS1001", text = "missing", severity = "ERROR" } },
  conformance = {
    command = "bslint",
    config = { ["bsconfig.json"] = '{ "diagnosticFilters": [1001] }\n' },
    exceptions = { broken = "A broken bsconfig.json is shown as a finding on the first line, not as a notice." },
    sibling = {
      input = "sub main()\n    print helper() + missing\nend sub\n",
      files = { ["source/helper.brs"] = "function helper()\n    return 1\nend function\n" },
    },
  },
}
