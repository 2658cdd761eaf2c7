return {
  install = { pypi = { "robotframework-robocop==9.1.2" } },
  file = "sample.robot",
  input = '*** Test Cases ***\nGreet\n    Run Keyword If    "яя😀"    log\n',
  findings = {
    { line = 3, code = "DEPR08", text = "Run Keyword If" },
    { line = 3, code = "NAME18", text = "log", severity = "WARN" },
  },
  conformance = {
    command = "robocop check -c print_issues.output_format=simple --issue-format '{source}:{line}:{col}:{end_line}:{end_col}:{severity}:{rule_id}:{desc}' $PATH",
    config = { ["robocop.toml"] = '[tool.robocop.lint]\nignore = ["NAME18"]\n' },
    ignore = { ["robocop.toml"] = '[tool.robocop]\nexclude = ["$NAME"]\n' },
  },
}
