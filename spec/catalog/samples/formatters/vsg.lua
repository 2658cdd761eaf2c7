return {
  install = { pypi = { "vsg==3.35.0" } },
  file = "sample.vhd",
  input = "\nENTITY a is -- яя😀\nend entity a;\n",
  expected = "\nentity a is -- яя😀\nend entity a;\n",
  conformance = {
    command = "vsg --fix -f $PATH",
  },
}
