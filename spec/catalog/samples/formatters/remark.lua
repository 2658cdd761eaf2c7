return {
  install = { npm = { "remark-cli@12.0.1", "remark-lint-no-undefined-references@5.0.2" } },
  file = "sample.md",
  input = "яя😀\n===\n\n- one\n",
  expected = "# яя😀\n\n* one\n",
  conformance = {
    ignore = { [".remarkignore"] = "$PATH\n" },
    command = "remark $PATH --output",
    config = { [".remarkrc.json"] = '{ "settings": { "bullet": "+" } }\n' },
  },
}
