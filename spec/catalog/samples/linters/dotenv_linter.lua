return {
  install = { debian = { "dotenv-linter" }, suite = "forky" },
  file = ".env",
  input = "A=1\nlower=яя😀\n",
  findings = { { line = 2, code = "LowercaseKey", text = "lower", severity = "WARN" } },
  conformance = { command = "dotenv-linter check --quiet $PATH" },
}
