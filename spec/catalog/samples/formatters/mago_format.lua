return {
  install = { crates = { "mago@1.29.0" } },
  file = "sample.php",
  input = "<?php\n\nif(true){echo  'яя😀';}\n",
  expected = "<?php\n\nif (true) {\n    echo 'яя😀';\n}\n",
  conformance = {
    command = "mago format $PATH",
    config = { { ["mago.toml"] = "[formatter]\ntab-width = 2\n" }, { ["mago.yaml"] = "formatter:\n  tab-width: 3\n" } },
    broken = { ["mago.toml"] = '[formatter]\ntab-width = "nope"\n' },
    ignore = {
      { ["mago.toml"] = '[formatter]\nexcludes = ["$PATH"]\n' },
      { ["mago.toml"] = '[source]\nexcludes = ["$GLOB"]\n' },
    },
    noisy = { ["mago.toml"] = '[source]\npaths = ["other"]\n', ["other/a.php"] = "<?php echo  1;\n" },
  },
}
