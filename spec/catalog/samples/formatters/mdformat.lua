return {
  install = { debian = { "mdformat" }, suite = "forky" },
  file = "sample.md",
  input = "яя😀\n===\n* one\n* two\n",
  expected = "# яя😀\n\n- one\n- two\n",
  conformance = {
    input = "яя😀\n===\n* one and more\n* two\n",
    command = "mdformat $PATH",
    config = { [".mdformat.toml"] = "wrap = 3\n" },
    ignore = { [".mdformat.toml"] = 'exclude = ["$GLOB"]\n' },
    broken = { [".mdformat.toml"] = "nope = 1\n" },
  },
}
