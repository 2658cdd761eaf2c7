return {
  install = { debian = { "ocamlformat" }, suite = "forky" },
  file = "sample.ml",
  input = 'let a=("яя😀",1)\n',
  expected = 'let a = ("яя😀", 1)\n',
  conformance = {
    command = "ocamlformat --enable-outside-detected-project --inplace $PATH",
    folder = "ocamlformat --enable-outside-detected-project --inplace $(find . -name '*.ml')",
    config = { { [".ocamlformat"] = "parens-tuple = multi-line-only\n" }, { [".ocamlformat"] = "margin = 12\n" } },
    ignore = { [".ocamlformat"] = "", [".ocamlformat-ignore"] = "$GLOB\n" },
  },
}
