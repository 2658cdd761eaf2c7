return {
  install = { pypi = { "basedpyright==1.40.2" } },
  file = "sample.py",
  input = 'print("яя😀", missing)\n',
  findings = { { line = 1, code = "reportUndefinedVariable", text = "missing", severity = "ERROR" } },
  conformance = {
    command = "basedpyright --outputjson $PATH",
    folder = "basedpyright --outputjson",
    config = { ["pyrightconfig.json"] = '{ "reportUndefinedVariable": "warning" }\n' },
    by_path = {
      ["pyproject.toml"] = '[tool.basedpyright]\nexecutionEnvironments = [{ root = "src", reportUndefinedVariable = "warning" }]\n',
    },
    ignore = { ["pyproject.toml"] = '[tool.basedpyright]\nexclude = ["$PATH"]\n' },
    noisy = { ["pyrightconfig.json"] = '{ "verboseOutput": true }\n' },
    sibling = { input = "import near\n\nprint(near.count + 'a')\n", files = { ["src/near.py"] = "count = 1\n" } },
  },
}
