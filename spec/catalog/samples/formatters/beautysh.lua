return {
  install = { pypi = { "beautysh==6.4.3" } },
  file = "sample.sh",
  input = 'if true; then\necho "яя😀"\nfi\n',
  expected = 'if true; then\n    echo "яя😀"\nfi\n',
  conformance = {
    command = "beautysh $PATH",
    config = { ["pyproject.toml"] = "[tool.beautysh]\nindent_size = 2\n" },
  },
}
