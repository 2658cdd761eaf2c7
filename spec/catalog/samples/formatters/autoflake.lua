return {
  install = { { debian = { "autoflake" }, suite = "bookworm" }, { debian = { "autoflake" }, suite = "forky" } },
  file = "sample.py",
  input = 'import os\nimport sys\n\nprint("яя😀", sys.argv)\n',
  expected = 'import sys\n\nprint("яя😀", sys.argv)\n',
  conformance = {
    command = "autoflake --in-place --recursive $PATH",
    input = 'import os\nimport sys\nimport other\n\nprint("яя😀", sys.argv)\n',
    noisy = {
      { ["pyproject.toml"] = "[tool.autoflake]\nin-place = true\nrecursive = true\n" },
      { ["pyproject.toml"] = "[tool.autoflake]\ncheck = true\n" },
    },
    config = { ["pyproject.toml"] = "[tool.autoflake]\nremove-all-unused-imports = true\n" },
    ignore = { ["pyproject.toml"] = '[tool.autoflake]\nexclude = ["$NAME"]\n' },
  },
}
