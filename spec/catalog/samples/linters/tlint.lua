return {
  docs = "https://github.com/tighten/tlint/blob/HEAD/src/Commands/LintCommand.php",
  not_run = "It comes from Packagist.",
  file = "sample.php",
  input = '<?php\ndd("яя😀");\n',
  constructed = {
    stdout = [=[
{
  "errors": [
    { "line": 2, "message": "! Remove this call", "source": "NoDump" }
  ]
}
]=],
    code = 0,
  },
  findings = { { line = 2, code = "NoDump", text = 'dd("яя😀");', severity = "WARN" } },
}
