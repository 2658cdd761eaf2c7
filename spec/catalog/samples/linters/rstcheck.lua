return {
  install = { debian = { "rstcheck" }, suite = "forky" },
  file = "sample.rst",
  input = "Hello\n\nяя😀 *unclosed\n\n.. nope::\n",
  findings = {
    { line = 3, text = "яя😀 *unclosed", severity = "WARN" },
    { line = 5, text = ".. nope::", severity = "ERROR" },
  },
  conformance = {
    command = "rstcheck $PATH",
    config = {
      { [".rstcheck.cfg"] = "[rstcheck]\nignore_directives = nope\n" },
      { ["pyproject.toml"] = '[tool.rstcheck]\nreport_level = "ERROR"\n' },
    },
    sibling = {
      input = ".. include:: near.rst\n\nSee |near| and |gone|.\n",
      files = { ["src/near.rst"] = ".. |near| replace:: this\n" },
    },
  },
}
