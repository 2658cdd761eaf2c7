return {
  install = { debian = { "tidy" }, suite = "forky" },
  file = "sample.html",
  input = "<!DOCTYPE html>\n<title>a</title>\n<body>\n\t<p>яя😀 &nope; x</p>\n",
  findings = { { line = 4, text = "&", severity = "WARN" } },
  conformance = { command = "tidy -quiet -errors --gnu-emacs yes $PATH" },
}
