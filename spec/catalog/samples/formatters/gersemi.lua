return {
  install = { pypi = { "gersemi==0.29.2" } },
  file = "CMakeLists.txt",
  input = 'SET( A   "яя😀" )\n',
  expected = 'set(A "яя😀")\n',
}
