return {
  install = { debian = { "php-cli" }, suite = "forky" },
  file = "sample.php",
  input = '<?php\necho "яя😀" stray;\n',
  findings = { { line = 2, text = "stray", severity = "ERROR" } },
  conformance = { command = "php -d display_errors=stdout -l $PATH" },
}
