return {
  docs = "https://github.com/vimeo/psalm/blob/HEAD/src/Psalm/Internal/Analyzer/IssueData.php",
  not_run = "It comes from Packagist.",
  file = "sample.php",
  input = '<?php\necho "яя😀", $missing;\n',
  constructed = {
    stdout = [=[
[
  {
    "severity": "error",
    "line_from": 2,
    "line_to": 2,
    "type": "UndefinedGlobalVariable",
    "message": "Cannot find $missing",
    "file_path": "$FILENAME",
    "column_from": 18,
    "column_to": 26
  }
]
]=],
    code = 2,
  },
  findings = { { line = 2, code = "UndefinedGlobalVariable", text = "$missing", severity = "ERROR" } },
}
