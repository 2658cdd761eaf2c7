return {
  install = { { debian = { "isort" }, suite = "bookworm" }, { debian = { "isort" }, suite = "forky" } },
  file = "sample.py",
  files = { [".isort.cfg"] = "[settings]\nforce_single_line = true\n" },
  input = 'import sys\nfrom os import sep, path\n\nprint("яя😀")\n',
  expected = 'import sys\nfrom os import path\nfrom os import sep\n\nprint("яя😀")\n',
  conformance = {
    command = "isort $PATH",
    config = {
      { [".isort.cfg"] = "[settings]\nlines_after_imports = 2\n" },
      { [".isort.cfg"] = "[settings]\nfrom_first = true\n" },
    },
    ignore = {
      { [".isort.cfg"] = "[settings]\nskip = $PATH\n" },
      { [".isort.cfg"] = "[settings]\nskip_glob = $GLOB\n" },
    },
    broken = { [".isort.cfg"] = "[settings]\nprofile = nope\n" },
    noisy = { [".isort.cfg"] = "[settings]\nforce_single_line = true\nverbose = true\n" },
    sibling = { input = "import mine\nimport yours\nimport os\n", files = { ["src/mine.py"] = "" } },
  },
}
