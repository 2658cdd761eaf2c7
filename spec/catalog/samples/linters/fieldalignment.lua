return {
  install = {
    debian = { "golang-golang-x-tools", "golang-go" },
    suite = "forky",
    links = { fieldalignment = "$ROOT/usr/bin/golang-fieldalignment" },
  },
  file = "sample.go",
  files = { ["go.mod"] = "module sample\n\ngo 1.21\n" },
  input = "package sample\n\ntype /* яя😀 */ T struct {\n\ta bool\n\tb int64\n\tc bool\n}\n",
  findings = {
    {
      line = 3,
      text = "struct",
      severity = "WARN",
      fixed = "package sample\n\ntype /* яя😀 */ T struct {\n\tb int64\n\ta bool\n\tc bool\n}\n",
    },
  },
  conformance = {
    command = "fieldalignment -json ./...",
    sibling = {
      input = "package src\n\ntype T struct {\n\ta bool\n\tb Near\n\tc bool\n}\n",
      files = { ["src/near.go"] = "package src\n\ntype Near int64\n" },
    },
  },
}
