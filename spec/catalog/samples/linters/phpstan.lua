return {
  docs = "https://github.com/phpstan/phpstan-src/blob/HEAD/src/Command/ErrorFormatter/JsonErrorFormatter.php",
  not_run = "It comes from Packagist.",
  file = "sample.php",
  input = '<?php\necho "яя😀", $missing;\n',
  constructed = {
    stdout = [=[
{
  "totals": { "errors": 0, "file_errors": 1 },
  "files": {
    "$FILENAME": {
      "errors": 1,
      "messages": [
        {
          "message": "Undefined variable: $missing",
          "line": 2,
          "ignorable": true,
          "identifier": "variable.undefined"
        }
      ]
    }
  },
  "errors": []
}
]=],
    code = 1,
  },
  findings = { { line = 2, code = "variable.undefined", text = 'echo "яя😀", $missing;', severity = "ERROR" } },
}
