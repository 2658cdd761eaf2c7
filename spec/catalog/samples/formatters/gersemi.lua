return {
  install = { pypi = { "gersemi==0.29.2" } },
  file = "CMakeLists.txt",
  input = 'SET( A   "яя😀" )\n',
  expected = 'set(A "яя😀")\n',
  conformance = {
    command = "gersemi --in-place $PATH",
    config = { [".gersemirc"] = "line_length: 8\n" },
    syntax = "set A\n",
    exceptions = { syntax = "The notice gives the cause, but calls the file `-`." },
  },
}
