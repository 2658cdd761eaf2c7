return {
  docs = "https://github.com/carthage-software/mago/blob/HEAD/crates/reporting/src/formatter/short.rs",
  not_run = "It has to be compiled from crates.io, and no run is recorded yet.",
  file = "sample.php",
  input = '<?php\necho "яя😀", $missing;\n',
  constructed = { stdout = "sample.php:2:13: error[undefined-variable]: Undefined variable.\n", code = 1 },
  findings = { { line = 2, code = "undefined-variable", text = "$missing", severity = "ERROR" } },
}
