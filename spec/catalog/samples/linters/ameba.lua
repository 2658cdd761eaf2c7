return {
  docs = "https://github.com/crystal-ameba/ameba/blob/master/src/ameba/formatter/json_formatter.cr",
  not_run = "It comes only as source or a release download.",
  file = "sample.cr",
  input = 'puts "яя😀", 1000000\n',
  constructed = {
    stdout = [[{"sources": [{"path": "$FILENAME", "issues": [{
      "rule_name": "Style/LargeNumbers", "severity": "Convention", "message": "Write it with underscores",
      "location": {"line": 1, "column": 13}, "end_location": {"line": 1, "column": 19}
    }]}]}]],
    code = 1,
  },
  findings = { { line = 1, code = "Style/LargeNumbers", text = "1000000", severity = "INFO" } },
}
