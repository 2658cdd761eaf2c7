return {
  install = { conda = { "d2==0.7.1" } },
  file = "sample.d2",
  input = "a->b:   яя😀\n",
  expected = "a -> b: яя😀\n",
  conformance = {
    command = "d2 fmt $PATH",
  },
}
