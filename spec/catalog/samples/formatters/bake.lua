return {
  install = { pypi = { "mbake==1.4.6" } },
  file = "Makefile",
  input = "NAME:=яя😀\nall:\n    echo $(NAME)\n",
  expected = "NAME := яя😀\nall:\n\techo $(NAME)\n",
}
