return {
  install = { pypi = { "pyrefly==1.4.1" } },
  file = "sample.py",
  input = 'print("яя😀", missing)\n',
  findings = { { line = 1, code = "unknown-name", text = "missing", severity = "ERROR" } },
  conformance = {
    command = "pyrefly check --output-format json $PATH",
    folder = "pyrefly check --output-format json",
    config = { ["pyrefly.toml"] = '[errors]\nunknown-name = "warn"\n' },
    ignore = { ["pyrefly.toml"] = 'project-excludes = ["$GLOB"]\n' },
    sibling = {
      input = 'from helper import f\n\nf("яя😀")\n',
      files = { ["src/helper.py"] = "def f(a: int) -> None: ...\n" },
    },
  },
}
