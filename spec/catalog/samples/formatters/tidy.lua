return {
  install = { debian = { "tidy" }, suite = "forky" },
  file = "sample.html",
  input = "<ul><li>яя😀<li>two</ul>\n",
  expected = "<ul>\n  <li>яя😀</li>\n  <li>two</li>\n</ul>\n",
  conformance = { command = "tidy -quiet -utf8 -indent --show-body-only auto --show-warnings no -modify $PATH" },
}
