return {
  install = { pypi = { "mbake==1.4.6" } },
  file = "Makefile",
  input = "NAME:=яя😀\nall:\n    echo $(NAME)\n",
  expected = "NAME := яя😀\nall:\n\techo $(NAME)\n",
  conformance = {
    command = "mbake format $PATH",
    config = { [".bake.toml"] = "[formatter]\nspace_around_assignment = false\n" },
  },
}
