return {
  install = { debian = { "phpmd" }, suite = "bookworm" },
  file = "sample.php",
  input = '<?php\nfunction greet()\n{\n    echo "яя😀"; $spare = 1;\n}\n',
  findings = { { line = 4, code = "UnusedLocalVariable", text = "$spare", severity = "WARN" } },
  conformance = { command = "phpmd $PATH json cleancode,codesize,controversial,design,naming,unusedcode" },
}
