return {
  install = { crates = { "mago@1.29.0" } },
  file = "sample.php",
  input = "<?php\necho 'яя😀', $missing;\n",
  findings = { { line = 2, code = "undefined-variable", text = "$missing", severity = "ERROR" } },
  conformance = {
    command = "mago --colors=never analyze --reporting-format=short $PATH",
    config = { ["mago.toml"] = '[analyzer]\nignore = ["mixed-argument"]\n' },
    by_path = { ["mago.toml"] = '[analyzer]\nignore = [{ code = "mixed-argument", in = "$PATH" }]\n' },
    broken = { ["mago.toml"] = "[analyzer]\nnope = 1\n" },
    ignore = { ["mago.toml"] = '[analyzer]\nexcludes = ["$PATH"]\n' },
    sibling = {
      input = "<?php\nother(1);\n",
      files = {
        ["mago.toml"] = '[source]\npaths = ["src"]\n',
        ["src/other.php"] = "<?php\nfunction other(string $text): void { echo $text; }\n",
      },
    },
  },
}
