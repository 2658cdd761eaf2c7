return {
  install = { debian = { "libxml2-utils" }, suite = "forky" },
  file = "sample.xml",
  input = "<a>\n\t<b>яя😀</c>\n</a>\n",
  findings = { { line = 2, text = "<b>яя😀</c>", severity = "ERROR" } },
  conformance = { command = "xmllint --noout $PATH" },
}
