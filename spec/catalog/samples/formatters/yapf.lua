return {
  install = { debian = { "yapf3" }, suite = "forky", links = { yapf = "$ROOT/usr/bin/yapf3" } },
  file = "sample.py",
  input = "a=['яя😀',1]\nb=[ 2 ]\nc=3\n",
  expected = "a = ['яя😀', 1]\nb = [2]\nc = 3\n",
  range = { lines = { 2, 2 }, expected = "a=['яя😀',1]\nb = [2]\nc=3\n" },
  conformance = {
    command = "yapf --in-place $PATH",
    folder = "yapf --in-place --recursive .",
    config = {
      { [".style.yapf"] = "[style]\ncolumn_limit = 10\n" },
      { [".style.yapf"] = "[style]\nspace_inside_brackets = true\n" },
    },
    ignore = {
      { [".yapfignore"] = "$GLOB\n" },
      { ["pyproject.toml"] = '[tool.yapfignore]\nignore_patterns = ["$GLOB"]\n' },
    },
    broken = { [".style.yapf"] = "[style]\nnope = 1\n" },
  },
}
