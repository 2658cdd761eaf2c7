return {
  install = { pypi = { "cmakelint==1.4.3" } },
  file = "CMakeLists.txt",
  input = "project(a)\n\tset(A яя😀)\n",
  findings = { { line = 2, code = "whitespace/tabs", text = "set(A яя😀)", severity = "WARN" } },
  conformance = {
    command = "cmakelint $PATH",
    config = { [".cmakelintrc"] = "filter=-whitespace/tabs\n" },
  },
}
