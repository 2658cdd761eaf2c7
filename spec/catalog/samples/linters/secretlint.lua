return {
  install = { npm = { "secretlint@11.2.5", "@secretlint/secretlint-rule-pattern@11.2.5" } },
  file = "sample.txt",
  files = {
    [".secretlintrc.json"] = [=[
{
  "rules": [
    {
      "id": "@secretlint/secretlint-rule-pattern",
      "options": { "patterns": [{ "name": "house", "patterns": ["/hidden-[0-9]+/"] }] }
    }
  ]
}
]=],
  },
  input = "first\nяя😀 hidden-12 here\n",
  findings = { { line = 2, text = "hidden-12", severity = "ERROR" } },
  conformance = {
    command = "secretlint --format json $PATH",
    folder = "secretlint --format json '**/*.txt'",
    config = {
      [".secretlintrc.json"] = '{ "rules": [{ "id": "@secretlint/secretlint-rule-pattern", "options": { "patterns": [{ "name": "early", "patterns": ["/first/"] }] } }] }\n',
    },
    ignore = { [".secretlintignore"] = "$PATH\n" },
    broken = { [".secretlintrc.json"] = '{ "rules": [{ "id": "nope" }] }\n' },
  },
}
