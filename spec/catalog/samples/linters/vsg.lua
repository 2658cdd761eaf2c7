return {
  install = { pypi = { "vsg==3.35.0" } },
  file = "sample.vhd",
  input = "\nENTITY a is -- яя😀\nend entity a;\n",
  findings = { { line = 2, code = "entity_004", text = "ENTITY a is -- яя😀", severity = "ERROR" } },
  conformance = {
    command = "vsg -of syntastic $(test -f vsg.yaml && echo -c vsg.yaml) -f $PATH",
    config = { ["vsg.yaml"] = "rule:\n  entity_004: { severity: Warning }\n" },
    by_path = { ["vsg.yaml"] = "file_rules:\n  - $PATH:\n      rule:\n        entity_004: { disable: true }\n" },
    exceptions = { text = "It gets the text without a BOM, which its own command takes for part of the text." },
  },
}
