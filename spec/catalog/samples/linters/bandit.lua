return {
  install = { debian = { "python3-bandit" }, suite = "forky" },
  file = "sample.py",
  input = 'if True:\n\tprint("яя😀", eval("1"))\n',
  findings = { { line = 2, code = "B307", text = "eval", severity = "WARN" } },
  conformance = {
    command = "bandit -r -f custom --msg-template '{line}:{col}:{severity}:{test_id} {msg}' $(test -f pyproject.toml && echo -c pyproject.toml) .",
    config = { [".bandit"] = "[bandit]\nskips = B307\n" },
    ignore = {
      { [".bandit"] = "[bandit]\nexclude = ./$PATH\n" },
      { ["pyproject.toml"] = '[tool.bandit]\nexclude_dirs = ["$PATH"]\n' },
    },
    broken = { ["pyproject.toml"] = "[tool.bandit]\nskips = [\n" },
    noisy = { [".bandit"] = "[bandit]\nformat = json\nverbose = true\n" },
  },
}
