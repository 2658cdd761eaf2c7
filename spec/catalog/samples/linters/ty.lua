return {
  install = { pypi = { "ty==0.0.104" } },
  file = "sample.py",
  input = 'print("яя😀", missing)\n',
  findings = { { line = 1, code = "unresolved-reference", text = "missing", severity = "ERROR" } },
  conformance = {
    command = "ty check --output-format gitlab $PATH",
    config = { ["ty.toml"] = '[rules]\nunresolved-reference = "warn"\n' },
    by_path = { ["ty.toml"] = '[[overrides]]\ninclude = ["$PATH"]\nrules = { unresolved-reference = "warn" }\n' },
    ignore = { ["ty.toml"] = '[src]\nexclude = ["$PATH"]\n' },
    noisy = { ["ty.toml"] = '[terminal]\noutput-format = "concise"\n' },
    sibling = {
      input = 'from helper import f\n\nf("яя😀")\n',
      files = { ["src/helper.py"] = "def f(a: int) -> None: ...\n" },
    },
  },
}
