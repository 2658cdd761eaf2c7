return {
  install = { npm = { "pyright@1.1.414" } },
  file = "sample.py",
  input = 'print("яя😀", missing)\n',
  findings = { { line = 1, code = "reportUndefinedVariable", text = "missing", severity = "ERROR" } },
  conformance = {
    command = "pyright --outputjson $PATH",
    config = { ["pyrightconfig.json"] = '{ "reportUndefinedVariable": "warning" }\n' },
    by_path = {
      ["pyrightconfig.json"] = '{ "executionEnvironments": [{ "root": "src", "reportUndefinedVariable": "warning" }] }\n',
    },
    ignore = {
      { ["pyrightconfig.json"] = '{ "exclude": ["$PATH"] }\n' },
      { ["pyproject.toml"] = '[tool.pyright]\nignore = ["$PATH"]\n' },
    },
    folder = "pyright --outputjson",
    broken = { ["pyproject.toml"] = "[tool.pyright]\ntypeCheckingMode = \n" },
    noisy = { ["pyrightconfig.json"] = '{ "verboseOutput": true, "include": ["other.py"] }\n', ["other.py"] = "" },
    sibling = { input = "import near\n\nprint(near.count + 'a')\n", files = { ["src/near.py"] = "count = 1\n" } },
  },
}
