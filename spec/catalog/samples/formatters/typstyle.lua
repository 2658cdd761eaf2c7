return {
  install = { crates = { "typstyle@0.15.2" } },
  file = "sample.typ",
  input = '#let a=("яя😀",1)\n',
  expected = '#let a = ("яя😀", 1)\n',
  conformance = { command = "typstyle --inplace $PATH" },
}
