return {
  install = {
    maven = { "io.gitlab.arturbosch.detekt:detekt-cli:1.23.8" },
    launchers = { detekt = "io.gitlab.arturbosch.detekt.cli.Main" },
  },
  file = "Sample.kt",
  input = '// First\nfun a() = "яя😀" + 42\n',
  findings = { { line = 2, code = "MagicNumber", text = "42", severity = "WARN" } },
  conformance = {
    command = "detekt --input $PATH $(test -f detekt.yml && echo --config detekt.yml --build-upon-default-config)",
    config = { ["detekt.yml"] = "style:\n  MagicNumber:\n    active: false\n" },
    by_path = { ["detekt.yml"] = "style:\n  MagicNumber:\n    excludes: ['**/$GLOB']\n" },
  },
}
