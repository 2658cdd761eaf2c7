return {
  install = { debian = { "ocp-indent" }, suite = "forky", env = { OCAMLFIND_CONF = "/dev/null" } },
  file = "sample.ml",
  input = 'let a =\n"яя😀"\nlet b =\n2\n',
  expected = 'let a =\n  "яя😀"\nlet b =\n  2\n',
  conformance = {
    command = "ocp-indent --inplace $PATH",
    config = { { [".ocp-indent"] = "base = 4\n" }, { [".ocp-indent"] = "base = 3\n" } },
  },
}
