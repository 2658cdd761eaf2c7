return {
  docs = "https://github.com/nunomaduro/phpinsights/blob/HEAD/src/Application/Console/Formatters/Json.php",
  not_run = "It comes from Packagist.",
  file = "src/sample.php",
  input = '<?php\necho "яя😀", $missing;\n',
  constructed = {
    stdout = [=[
{
  "summary": { "code": 90, "style": 100 },
  "Code": [
    {
      "title": "Useless variable",
      "insightClass": "Sniffs\\UselessVariable",
      "file": "sample.php",
      "line": 2
    }
  ],
  "Style": []
}
]=],
    code = 0,
  },
  findings = { { line = 2, code = "Sniffs\\UselessVariable", text = 'echo "яя😀", $missing;', severity = "WARN" } },
}
