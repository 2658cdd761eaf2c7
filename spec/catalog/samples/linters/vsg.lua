return {
  install = { pypi = { "vsg==3.35.0" } },
  file = "sample.vhd",
  input = "\nENTITY a is -- яя😀\nend entity a;\n",
  findings = { { line = 2, code = "entity_004", text = "ENTITY a is -- яя😀", severity = "ERROR" } },
  conformance = {
    command = "vsg -of syntastic -f $PATH",
    exceptions = { text = "It gets the text without a BOM, which its own command takes for part of the text." },
  },
}
