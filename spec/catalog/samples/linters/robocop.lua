return {
  install = { pypi = { "robotframework-robocop==9.1.2" } },
  file = "sample.robot",
  input = '*** Test Cases ***\nGreet\n    Run Keyword If    "яя😀"    log\n',
  findings = {
    { line = 3, code = "DEPR08", text = "Run Keyword If" },
    { line = 3, code = "NAME18", text = "log", severity = "WARN" },
  },
}
