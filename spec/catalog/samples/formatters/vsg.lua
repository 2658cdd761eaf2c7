return {
  install = { pypi = { "vsg==3.35.0" } },
  file = "sample.vhd",
  input = "\nENTITY a is -- яя😀\nend entity a;\n",
  expected = "\nentity a is -- яя😀\nend entity a;\n",
  conformance = {
    command = "vsg --fix $([ -f vsg.yaml ] && echo -c vsg.yaml) -f $PATH",
    config = { ["vsg.yaml"] = "rule:\n  global:\n    case: upper\n" },
    by_path = { ["vsg.yaml"] = "file_rules:\n  - $PATH:\n      rule:\n        entity_004:\n          disable: true\n" },
    noisy = { ["vsg.yaml"] = "file_list:\n  - other.vhd\n", ["other.vhd"] = "ENTITY b is\nend entity b;\n" },
  },
}
