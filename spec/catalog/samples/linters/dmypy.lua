return {
  install = { debian = { "mypy" }, suite = "forky" },
  stop = { "stop" },
  file = "sample.py",
  input = 'if True:\n\tprint("яя😀", missing)\n',
  findings = { { line = 2, code = "name-defined", text = "missing", severity = "ERROR" } },
  conformance = {
    command = "mypy --show-column-numbers --show-error-end $PATH",
    input = '# $CASE\n\nif True:\n\tprint("яя😀", missing)\n',
    config = { ["mypy.ini"] = "[mypy]\nignore_errors = true\n" },
    ignore = { ["mypy.ini"] = "[mypy]\nexclude = ^$PATH\n" },
    sibling = { input = "import near\n\nprint(near.count + 'a')\n", files = { ["src/near.py"] = "count = 1\n" } },
  },
}
