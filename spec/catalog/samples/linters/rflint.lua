return {
  install = { pypi = { "robotframework-lint==1.1" } },
  file = "sample.robot",
  input = "*** Test Cases ***\nGreet You\n    Log    ёё😀 aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa overlong\n",
  findings = { { line = 2, text = "Greet You", severity = "WARN" }, { line = 3, text = "overlong", severity = "WARN" } },
  conformance = {
    command = "rflint --format '{filename}:{severity}:{linenumber}:{char}:{message}' $PATH",
  },
}
