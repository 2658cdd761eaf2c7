return {
  install = { { debian = { "astyle" }, suite = "bookworm" }, { debian = { "astyle" }, suite = "forky" } },
  file = "sample.c",
  files = { [".astylerc"] = "--indent=tab\n" },
  input = 'int main() {\nputs("яя😀");\n}\n',
  expected = 'int main() {\n\tputs("яя😀");\n}\n',
  conformance = {
    command = "astyle --options=.astylerc --suffix=none $PATH",
    folder = "astyle --options=.astylerc --suffix=none --ignore-exclude-errors --recursive './*.c'",
    config = { { [".astylerc"] = "--indent=spaces=2\n" }, { [".astylerc"] = "--indent=spaces=3\n" } },
    ignore = { [".astylerc"] = "--exclude=$PATH\n" },
    noisy = { [".astylerc"] = "--indent=tab\n--verbose\n--formatted\n--suffix=.bak\n" },
  },
}
