return {
  install = { debian = { "gitlint" }, suite = "forky" },
  file = ".git/COMMIT_EDITMSG",
  files = {
    [".git/HEAD"] = "ref: refs/heads/main\n",
    [".git/config"] = "[user]\nname = sample\nemail = sample@example.invalid\n",
    [".git/objects/.keep"] = "",
    [".git/refs/.keep"] = "",
  },
  input = "Add яя😀 to the sample.\n\nA body that is long enough to pass.\n",
  findings = { { line = 1, code = "T3", text = "Add яя😀 to the sample.", severity = "WARN" } },
  conformance = {
    command = "gitlint --msg-filename $PATH",
    config = { [".gitlint"] = "[title-max-length]\nline-length = 5\n" },
    noisy = { [".gitlint"] = "[general]\nverbosity = 1\n" },
  },
}
