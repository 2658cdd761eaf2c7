return {
  install = { crates = { "sleek@0.5.0" } },
  file = "sample.sql",
  input = "select 'яя😀' from a\n",
  expected = "SELECT\n    'яя😀'\nFROM\n    a\n",
  conformance = { command = "sleek $PATH" },
}
