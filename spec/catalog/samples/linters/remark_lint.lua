return {
  install = { npm = { "remark-cli@12.0.1", "remark-lint-no-undefined-references@5.0.2" } },
  file = "sample.md",
  files = {
    [".remarkrc.cjs"] = 'module.exports = { plugins: [require.resolve("remark-lint-no-undefined-references")] };\n',
  },
  input = "# Title\n\nяя😀 and [missing] here\n",
  findings = { { line = 3, code = "no-undefined-references", text = "[missing]", severity = "WARN" } },
  conformance = {
    command = "remark --no-color --no-stdout $PATH",
    config = {
      [".remarkrc.cjs"] = 'module.exports = { plugins: [[require.resolve("remark-lint-no-undefined-references"), [2]]] };\n',
    },
    ignore = { [".remarkignore"] = "$PATH\n" },
  },
}
