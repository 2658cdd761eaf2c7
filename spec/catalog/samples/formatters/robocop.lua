return {
  install = { pypi = { "robotframework-robocop==9.1.2" } },
  file = "sample.robot",
  input = "*** Test Cases ***\nGreet\n  Log  яя😀\n",
  expected = "*** Test Cases ***\nGreet\n    Log    яя😀\n",
  conformance = {
    command = "robocop format --no-cache $PATH",
    ignore = { ["robocop.toml"] = '[tool.robocop]\nexclude = ["$NAME"]\n' },
    noisy = { ["robocop.toml"] = "[tool.robocop]\nverbose = true\n[tool.robocop.format]\ndiff = true\ncheck = true\n" },
    config = { ["robocop.toml"] = "[tool.robocop.format]\nspace_count = 2\n" },
  },
}
