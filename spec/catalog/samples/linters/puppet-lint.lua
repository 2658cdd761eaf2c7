return {
  install = { debian = { "puppet-lint" }, suite = "forky" },
  file = "sample.pp",
  input = "notify { 'яя😀': message => \"plain\" }\n",
  findings = { { line = 1, code = "double_quoted_strings", text = '"plain"', severity = "WARN" } },
  conformance = {
    command = "puppet-lint --no-autoloader_layout-check --log-format '%{path}:%{line}:%{column}:%{kind}:%{check}:%{message}' $PATH",
    config = { [".puppet-lint.rc"] = "--no-double_quoted_strings-check\n" },
    ignore = { [".puppet-lint.rc"] = "--ignore-paths=./$GLOB,$GLOB\n" },
    broken = { [".puppet-lint.rc"] = "--nope\n" },
    noisy = {
      { [".puppet-lint.rc"] = "--with-context\n--with-filename\n" },
      { [".puppet-lint.rc"] = "--json\n" },
      { [".puppet-lint.rc"] = "--fix\n" },
    },
  },
}
