return {
  install = { pypi = { "pycln==2.6.0" } },
  file = "sample.py",
  input = 'import os\nimport sys\n\nprint("яя😀", sys.argv)\n',
  expected = 'import sys\n\nprint("яя😀", sys.argv)\n',
  conformance = {
    command = "pycln $(grep -qs tool.pycln pyproject.toml && echo --config=pyproject.toml) $PATH",
    syntax = "x = (\n",
    config = { ["pyproject.toml"] = '[tool.pycln]\nskip_imports = ["os"]\n' },
    ignore = { ["pyproject.toml"] = '[tool.pycln]\nextend_exclude = "$NAME"\n' },
    noisy = {
      ["pyproject.toml"] = '[tool.pycln]\nverbose = true\npaths = ["other.py"]\n',
      ["other.py"] = "import os\n",
    },
  },
}
