return {
  install = { { debian = { "mypy" }, suite = "bookworm" }, { debian = { "mypy" }, suite = "forky" } },
  file = "sample.py",
  files = { ["other.py"] = 'count: int = "other"\n' },
  input = 'import other\n\nif other:\n\tprint("яя😀", missing)\n',
  findings = { { line = 4, code = "name-defined", text = "missing", severity = "ERROR" } },
  conformance = {
    -- The cases share a cache, which takes equal texts for one file.
    input = '# $CASE\n\nif True:\n\tprint("яя😀", missing)\n',
    files = { ["other.py"] = "count = 1\n" },
    command = "mypy --show-column-numbers --show-error-end $PATH",
    config = {
      { ["mypy.ini"] = "[mypy]\nenable_error_code = truthy-bool, possibly-undefined\nignore_errors = true\n" },
    },
    by_path = { ["mypy.ini"] = "[mypy]\n[mypy-sample]\nignore_errors = true\n" },
    ignore = {
      { ["mypy.ini"] = "[mypy]\nexclude = ^$PATH\n" },
      { ["pyproject.toml"] = "[tool.mypy]\nexclude = ['^$PATH']\n" },
    },
    noisy = {
      {
        ["mypy.ini"] = "[mypy]\nfiles = other.py\npretty = true\nshow_error_context = true\njunit_xml = report.xml\nverbosity = 1\n",
      },
      { ["mypy.ini"] = "[mypy]\nlinecount_report = reports\n" },
    },
    sibling = { input = "import near\n\nprint(near.count + 'a')\n", files = { ["src/near.py"] = "count = 1\n" } },
  },
}
