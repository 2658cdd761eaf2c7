return {
  install = {
    { debian = { "python3-autopep8" }, suite = "bookworm" },
    { debian = { "python3-autopep8" }, suite = "forky" },
  },
  file = "sample.py",
  input = "a=['яя😀',1]\nb=2\nc=3\n",
  expected = "a = ['яя😀', 1]\nb = 2\nc = 3\n",
  range = { lines = { 2, 2 }, expected = "a=['яя😀',1]\nb = 2\nc=3\n" },
  conformance = {
    command = "autopep8 --in-place --recursive $PATH",
    config = {
      { ["pyproject.toml"] = '[tool.autopep8]\nignore = "E231"\n' },
      { ["setup.cfg"] = "[pycodestyle]\nignore = E225\n" },
    },
    ignore = {
      { ["pyproject.toml"] = '[tool.autopep8]\nexclude = "$NAME"\n' },
      { ["setup.cfg"] = "[pycodestyle]\nexclude = $NAME\n" },
    },
    noisy = { ["pyproject.toml"] = "[tool.autopep8]\nin-place = true\nrecursive = true\n" },
  },
}
