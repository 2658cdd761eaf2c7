return {
  install = { pypi = { "ocdc==0.5.0" } },
  file = "CHANGELOG.md",
  input = "# Changelog\n\nNews.\n## 1.0.0 - 2020-01-01\n### Added\n- яя😀\n",
  expected = "# Changelog\n\nNews.\n\n\n## 1.0.0 - 2020-01-01\n\n### Added\n\n- яя😀\n",
  conformance = { command = "ocdc --path $PATH" },
}
