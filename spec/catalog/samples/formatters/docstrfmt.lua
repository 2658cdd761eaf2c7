return {
  install = { pypi = { "docstrfmt==2.2.1" } },
  file = "sample.rst",
  input = "Title\n=========\n\n* яя😀   one\n* two\n",
  expected = "#######\n Title\n#######\n\n- яя😀 one\n- two\n",
  conformance = {
    command = "docstrfmt --ignore-cache $PATH",
    config = { ["pyproject.toml"] = "[tool.docstrfmt]\nline_length = 7\n" },
    ignore = { ["pyproject.toml"] = '[tool.docstrfmt]\nextend_exclude = ["$PATH"]\n' },
    noisy = { ["pyproject.toml"] = '[tool.docstrfmt]\nfiles = ["other.rst"]\nverbose = 2\n', ["other.rst"] = "a   b\n" },
    exceptions = { ignore = "preen applies the exclusions in a package's config, which its own command does not." },
  },
}
