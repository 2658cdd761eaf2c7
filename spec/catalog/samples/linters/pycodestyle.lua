return {
  install = { debian = { "pycodestyle" }, suite = "forky" },
  file = "sample.py",
  input = 'print("яя😀"); print(1)\n',
  findings = { { line = 1, code = "E702", text = ";", severity = "WARN" } },
  conformance = {
    command = "pycodestyle --format='%(path)s:%(row)d:%(col)d:%(code)s:%(text)s' $PATH",
    config = {
      { ["setup.cfg"] = "[pycodestyle]\nmax-line-length = 10\n" },
      { ["tox.ini"] = "[pycodestyle]\nignore = E702\n" },
    },
    ignore = {
      { ["setup.cfg"] = "[pycodestyle]\nexclude = ./$PATH\n" },
      { ["tox.ini"] = "[pycodestyle]\nexclude = .git, $NAME\n" },
    },
    broken = { ["setup.cfg"] = "[pycodestyle]\nmax-line-length = nope\n" },
    noisy = {
      ["setup.cfg"] = "[pycodestyle]\nformat = pylint\nshow-source = true\nshow-pep8 = true\nstatistics = true\ncount = true\nverbose = 1\n",
    },
  },
}
