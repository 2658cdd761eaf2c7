return {
  install = { pypi = { "pyproject-fmt==2.30.3" } },
  file = "pyproject.toml",
  input = '[project]\ndescription="яя😀"\nname="a"\n',
  expected = '[project]\nname = "a"\ndescription = "яя😀"\nclassifiers = [\n  "Programming Language :: Python :: 3 :: Only",\n  "Programming Language :: Python :: 3.11",\n  "Programming Language :: Python :: 3.12",\n  "Programming Language :: Python :: 3.13",\n  "Programming Language :: Python :: 3.14",\n  "Programming Language :: Python :: 3.15",\n]\n',
  conformance = {
    command = "pyproject-fmt $PATH",
    config = { ["pyproject-fmt.toml"] = 'max_supported_python = "3.11"\n' },
  },
}
