return {
  install = { debian = { "python3-yamlfix" }, suite = "forky" },
  file = "sample.yaml",
  input = "a:   яя😀\nb: yes\n",
  expected = "---\na: яя😀\nb: true\n",
  conformance = {
    command = "yamlfix $PATH",
    config = { ["pyproject.toml"] = "[tool.yamlfix]\nexplicit_start = false\n" },
  },
}
