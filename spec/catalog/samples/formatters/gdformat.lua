return {
  install = { pypi = { "gdtoolkit==4.5.0" } },
  file = "sample.gd",
  input = 'var a=[ "яя😀",1 ]\n',
  expected = 'var a = ["яя😀", 1]\n',
  conformance = {
    command = "gdformat $PATH",
    config = { ["gdformatrc"] = "line_length: 10\n" },
    folders_only = true,
    ignore = { ["gdformatrc"] = "excluded_directories: !!set\n  $NAME: null\n" },
  },
}
