return {
  install = { debian = { "libxml2-utils" }, suite = "forky" },
  file = "sample.xml",
  input = '<?xml version="1.0" encoding="UTF-8"?>\n<a><b>яя😀</b></a>\n',
  expected = '<?xml version="1.0" encoding="UTF-8"?>\n<a>\n  <b>яя😀</b>\n</a>\n',
  conformance = { command = "xmllint --format $PATH" },
}
