return {
  install = { npm = { "oxlint@1.97.0" } },
  file = "a, 100%.js",
  input = 'console.log("яя😀"); debugger;\n',
  findings = {
    {
      line = 1,
      code = "eslint(no-debugger)",
      text = "debugger;",
      severity = "WARN",
      message = "`debugger` statement is not allowed",
    },
  },
  conformance = {
    command = "oxlint --format github $PATH",
    config = {
      { [".oxlintrc.json"] = '{ "rules": { "no-debugger": "error" } }' },
      { [".oxlintrc.json"] = '{ "rules": { "no-console": "error" } }' },
    },
    by_path = { [".oxlintrc.json"] = '{ "overrides": [{ "files": ["$GLOB"], "rules": { "no-console": "error" } }] }' },
    ignore = { { [".oxlintrc.json"] = '{ "ignorePatterns": ["$PATH"] }' }, { [".eslintignore"] = "$PATH\n" } },
    sibling = {
      input = 'import { missing } from "./near.js";\nconsole.log(missing);\n',
      files = {
        ["src/near.js"] = "export const there = 1;\n",
        [".oxlintrc.json"] = '{ "plugins": ["import"], "rules": { "import/named": "error" } }',
      },
    },
    broken = { [".oxlintrc.json"] = '{ "rules": { "no-debugger": "nope" } }' },
  },
}
