return {
  install = { pypi = { "vsg==3.35.0" } },
  file = "sample.vhd",
  input = "\nENTITY a is -- яя😀\nend entity a;\n",
  findings = { { line = 2, code = "entity_004", text = "ENTITY a is -- яя😀", severity = "ERROR" } },
}
