return {
  install = { pypi = { "pymarkdownlnt==0.9.41" } },
  file = "sample.md",
  input = "#  яя😀\n\ntext\n",
  expected = "# яя😀\n\ntext\n",
  conformance = {
    command = "pymarkdown --return-code-scheme minimal fix $PATH",
    config = { [".pymarkdown"] = '{ "plugins": { "md019": { "enabled": false } } }\n' },
    folder = "pymarkdown --return-code-scheme minimal fix --recurse .",
    ignore = { [".pymarkdown"] = '{ "system": { "exclude_path": "$PATH" } }\n' },
  },
}
