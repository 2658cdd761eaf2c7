return {
  install = { { debian = { "flake8" }, suite = "bookworm" }, { debian = { "flake8" }, suite = "forky" } },
  file = "sample.py",
  input = 'if True:\n\tprint("яя😀", missing)\n\tprint("яя😀", len == None)\n',
  findings = {
    { line = 2, code = "F821", text = "missing", severity = "ERROR" },
    { line = 3, code = "E711", text = "=", severity = "WARN" },
  },
  conformance = {
    command = "flake8 --format='%(path)s:%(row)d:%(col)d:%(code)s:%(text)s' $PATH",
    config = { { [".flake8"] = "[flake8]\nselect = F\n" }, { ["setup.cfg"] = "[flake8]\nselect = E\n" } },
    by_path = { [".flake8"] = "[flake8]\nper-file-ignores = $PATH:F821\n" },
    ignore = {
      { [".flake8"] = "[flake8]\nextend-exclude = $PATH\n" },
      { ["tox.ini"] = "[flake8]\nexclude =\n  .git,\n  $NAME\n" },
    },
    broken = { [".flake8"] = "[flake8]\nmax-line-length = nope\n" },
    noisy = {
      {
        [".flake8"] = "[flake8]\nformat = pylint\nshow-source = true\nstatistics = true\ncount = true\noutput-file = report.txt\n",
      },
      { [".flake8"] = "[flake8]\nquiet = 1\n" },
    },
  },
}
