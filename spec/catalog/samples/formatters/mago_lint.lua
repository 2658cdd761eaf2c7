return {
  install = { crates = { "mago@1.29.0" } },
  file = "sample.php",
  input = "<?php\n\ndeclare(strict_types=1);\n\nfunction f(): void\n{\n    ECHO 'яя😀';\n}\n",
  expected = "<?php\n\ndeclare(strict_types=1);\n\nfunction f(): void\n{\n    echo 'яя😀';\n}\n",
  conformance = {
    command = "mago lint --fix --format-after-fix $PATH",
    config = { { ["mago.toml"] = "[formatter]\ntab-width = 2\n" }, { ["mago.toml"] = "[formatter]\ntab-width = 3\n" } },
    by_path = { ["mago.toml"] = '[linter.rules]\nlowercase-keyword = { exclude = ["$PATH"] }\n' },
    broken = { ["mago.toml"] = "[linter.rules]\nnope = {}\n" },
    ignore = { ["mago.toml"] = '[linter]\nexcludes = ["$PATH"]\n' },
    noisy = { ["mago.toml"] = '[source]\npaths = ["other"]\n', ["other/a.php"] = "<?php echo TRUE;\n" },
  },
}
