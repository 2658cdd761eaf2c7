return {
  install = { debian = { "python3-ly" }, suite = "forky" },
  file = "sample.ly",
  filetype = "lilypond",
  input = "% яя😀\n\\relative {\nc4 d\n}\n",
  expected = "% яя😀\n\\relative {\n  c4 d\n}\n",
  conformance = { command = "ly reformat $PATH" },
}
