return {
  install = { npm = { "npm-groovy-lint@15.2.0" }, debian = { "default-jre-headless" }, suite = "bookworm" },
  -- `--version` starts with the version of CodeNarc, so the package's is taken.
  version = { "true" },
  file = "sample.groovy",
  -- Its server would outlive the test.
  override = { append_args = { "--noserver" } },
  input = 'println "яя😀";\n',
  expected = "println 'яя😀'\n",
  conformance = {
    command = "npm-groovy-lint --noserver --fix $PATH",
  },
}
