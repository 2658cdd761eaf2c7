return {
  install = { { debian = { "fish" }, suite = "bookworm" }, { debian = { "fish" }, suite = "forky" } },
  file = "sample.fish",
  input = "if true;echo   яя😀;end\n",
  expected = "if true\n    echo яя😀\nend\n",
  conformance = { command = "fish_indent --write $PATH" },
}
