return {
  install = { pypi = { "robotframework-robocop==9.1.2" } },
  file = "sample.robot",
  input = "*** Test Cases ***\nGreet\n  Log  яя😀\n",
  expected = "*** Test Cases ***\nGreet\n    Log    яя😀\n",
}
