return {
  install = { debian = { "puppet-lint" }, suite = "forky" },
  file = "sample.pp",
  filetype = "puppet",
  input = '$a = "яя😀"\n',
  expected = "$a = 'яя😀'\n",
  conformance = {
    command = "puppet-lint --fix $PATH",
    config = { [".puppet-lint.rc"] = "--no-double_quoted_strings-check\n" },
    noisy = { [".puppet-lint.rc"] = "--json\n--with-context\n--codeclimate-report-file=report.json\n" },
    ignore = { [".puppet-lint.rc"] = "--ignore-paths=./$PATH*\n" },
  },
}
