return {
  install = { npm = { "@commitlint/cli@19.8.1" } },
  file = "COMMIT_EDITMSG",
  files = {
    [".commitlintrc.json"] = '{ "rules": { "header-full-stop": [2, "never", "."], "body-leading-blank": [1, "always"] } }\n',
  },
  input = "fix: add яя😀.\nbody\n",
  findings = {
    { line = 1, code = "header-full-stop", text = "fix: add яя😀.", severity = "ERROR" },
    { line = 1, code = "body-leading-blank", text = "fix: add яя😀.", severity = "WARN" },
  },
  conformance = {
    command = "commitlint < $PATH",
    config = { [".commitlintrc.json"] = '{ "rules": { "header-max-length": [2, "always", 5] } }\n' },
    broken = { [".commitlintrc.json"] = '{ "rules": { "nope": [2, "always"] } }\n' },
    noisy = {
      [".commitlintrc.json"] = '{ "helpUrl": "Ask.", "formatter": "./quiet.cjs", "rules": { "header-full-stop": [2, "never", "."], "body-leading-blank": [1, "always"] } }\n',
      ["quiet.cjs"] = 'module.exports = () => "Rejected.";\n',
    },
  },
}
