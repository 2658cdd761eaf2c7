return {
  install = { { debian = { "shfmt" }, suite = "bookworm" }, { debian = { "shfmt" }, suite = "forky" } },
  file = "sample.sh",
  options = { expandtab = true, shiftwidth = 2 },
  input = 'if true;then\necho   "яя😀"\nfi\n',
  expected = 'if true; then\n  echo "яя😀"\nfi\n',
  conformance = {
    command = "shfmt -w $PATH",
    options = { expandtab = false },
    config = {
      { [".editorconfig"] = "[*]\nindent_style = space\nindent_size = 3\n" },
      { [".editorconfig"] = "[*]\nindent_size = 5\n" },
    },
    by_path = { [".editorconfig"] = "[$PATH]\nindent_style = space\nindent_size = 3\n" },
    ignore = { [".editorconfig"] = "[$GLOB]\nignore = true\n" },
  },
}
