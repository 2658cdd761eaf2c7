return {
  install = { debian = { "tex-fmt" }, suite = "forky" },
  file = "sample.tex",
  filetype = "tex",
  input = "\\begin{a}\nяя😀\n\\end{a}\n",
  expected = "\\begin{a}\n\tяя😀\n\\end{a}\n",
  conformance = {
    command = "tex-fmt $PATH",
    options = { expandtab = true, shiftwidth = 2 },
    config = { ["tex-fmt.toml"] = "tabsize = 4\n" },
    noisy = { ["tex-fmt.toml"] = 'check = true\nverbosity = "trace"\n' },
  },
}
