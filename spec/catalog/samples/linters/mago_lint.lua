return {
  docs = "https://github.com/carthage-software/mago/blob/HEAD/crates/reporting/src/formatter/short.rs",
  not_run = "It has to be compiled from crates.io, and no run is recorded yet.",
  file = "sample.php",
  input = '<?php\necho "яя😀", TRUE;\n',
  constructed = { stdout = "sample.php:2:13: help[lowercase-keyword]: Use lower case.\n", code = 0 },
  findings = { { line = 2, code = "lowercase-keyword", text = "TRUE", severity = "HINT" } },
}
