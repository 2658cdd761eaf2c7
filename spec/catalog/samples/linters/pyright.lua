return {
  install = { npm = { "pyright@1.1.414" } },
  file = "sample.py",
  input = 'print("яя😀", missing)\n',
  findings = { { line = 1, code = "reportUndefinedVariable", text = "missing", severity = "ERROR" } },
  conformance = {
    command = "pyright --outputjson $PATH",
    folder = "pyright --outputjson",
    config = { ["pyrightconfig.json"] = '{ "reportUndefinedVariable": "warning" }\n' },
    ignore = { ["pyrightconfig.json"] = '{ "exclude": ["$PATH"] }\n' },
    sibling = {
      input = 'from helper import f\n\nf("яя😀")\n',
      files = { ["src/helper.py"] = "def f(a: int) -> None: ...\n" },
    },
  },
}
