return {
  install = { conda = { "pmd==7.19.0" } },
  version = { "sh", "-c", "pmd --version | grep '^PMD'" },
  file = "A.java",
  input = 'class A { String s = "яя😀"; private int spare; }\n',
  findings = { { line = 1, code = "UnusedPrivateField", text = "spare", severity = "WARN" } },
  conformance = { command = "pmd check --format sarif --rulesets rulesets/java/quickstart.xml --dir $PATH" },
}
