return {
  install = { pypi = { "toml-sort==0.25.0" } },
  file = "sample.toml",
  input = '[b]\nz = "яя😀"\ny = 1\n[a]\n',
  expected = '[a]\n\n[b]\nz = "яя😀"\ny = 1\n',
  conformance = {
    command = "toml-sort --in-place $PATH",
    config = { ["pyproject.toml"] = "[tool.tomlsort]\nall = true\nin_place = true\n" },
  },
}
