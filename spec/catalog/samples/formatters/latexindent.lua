return {
  install = { debian = { "texlive-extra-utils" }, suite = "trixie" },
  file = "sample.tex",
  filetype = "tex",
  files = { ["latexindent.yaml"] = 'defaultIndent: "   "\n' },
  input = "\\begin{a}\nяя😀\n\\end{a}\n\\begin{b}\ntwo\n\\end{b}\n",
  expected = "\\begin{a}\n   яя😀\n\\end{a}\n\\begin{b}\n   two\n\\end{b}\n",
  range = { lines = { 4, 6 }, expected = "\\begin{a}\nяя😀\n\\end{a}\n\\begin{b}\n   two\n\\end{b}\n" },
  conformance = {
    command = "latexindent --local $PATH",
    config = { ["latexindent.yaml"] = 'defaultIndent: " "\n' },
  },
}
