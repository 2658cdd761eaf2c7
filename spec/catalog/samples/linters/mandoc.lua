return {
  install = { debian = { "mandoc" }, suite = "forky" },
  filetype = "nroff",
  file = "sample.1",
  input = ".TH SAMPLE 1 2020-01-01\n.SH NAME\nsample \\- яя😀\n.NOPE\n",
  findings = { { line = 4, text = "NOPE", severity = "ERROR" } },
  conformance = { command = "mandoc -T lint -W style $PATH" },
}
