return {
  install = { npm = { "markdown-toc@1.2.0" } },
  file = "sample.md",
  input = "Intro\n\n<!-- toc -->\n\n# One\n\nяя😀\n\n## Two\n",
  expected = "Intro\n\n<!-- toc -->\n\n- [One](#one)\n\t* [Two](#two)\n\n<!-- tocstop -->\n\n# One\n\nяя😀\n\n## Two\n",
  conformance = {
    command = "markdown-toc -i $PATH",
    options = { expandtab = true, shiftwidth = 2 },
  },
}
