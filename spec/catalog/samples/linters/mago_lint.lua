return {
  install = { crates = { "mago@1.29.0" } },
  file = "sample.php",
  input = "<?php\necho 'яя😀', TRUE;\n",
  findings = { { line = 2, code = "lowercase-keyword", text = "TRUE", severity = "HINT" } },
  conformance = {
    command = "mago --colors=never lint --reporting-format=short $PATH",
    config = {
      { ["mago.toml"] = '[linter.rules]\nlowercase-keyword = { level = "error" }\n' },
      { ["mago.toml"] = "[linter.rules]\nlowercase-keyword = { enabled = false }\n" },
    },
    by_path = { ["mago.toml"] = '[linter.rules]\nlowercase-keyword = { exclude = ["$PATH"] }\n' },
    broken = { ["mago.toml"] = "[linter.rules]\nnope = {}\n" },
    ignore = { ["mago.toml"] = '[linter]\nexcludes = ["$PATH"]\n' },
    noisy = { ["mago.toml"] = '[source]\npaths = ["other"]\n', ["other/a.php"] = "<?php echo TRUE;\n" },
  },
}
