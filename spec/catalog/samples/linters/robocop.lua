return {
  install = { pypi = { "robotframework-robocop==9.1.2" } },
  file = "sample.robot",
  input = '*** Test Cases ***\nGreet\n    Run Keyword If    "яя😀"    log\n',
  findings = {
    { line = 3, code = "DEPR08", text = "Run Keyword If" },
    { line = 3, code = "NAME18", text = "log", severity = "WARN" },
  },
  conformance = {
    command = "robocop check --configure print_issues.output_format=simple --issue-format '{source}:{line}:{col}:{end_line}:{end_col}:{severity}:{rule_id}:{desc}' $PATH",
    config = { ["robocop.toml"] = '[tool.robocop.lint]\nignore = ["missing-doc-suite"]\n' },
    by_path = { ["robocop.toml"] = '[tool.robocop.lint.per_file_ignores]\n"$NAME" = ["missing-doc-suite"]\n' },
    ignore = { ["pyproject.toml"] = '[tool.robocop]\nexclude = ["$NAME"]\n' },
    noisy = {
      ["robocop.toml"] = '[tool.robocop]\nverbose = true\n[tool.robocop.lint]\nconfigure = ["print_issues.output_format=grouped"]\nreports = ["json_report"]\n',
    },
    exceptions = {
      noisy = "An output format in its config outranks the flag. A file with findings then gives a notice.",
    },
  },
}
