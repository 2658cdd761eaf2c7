return {
  install = { debian = { "perl" }, suite = "forky" },
  file = "sample.pod",
  input = "=head1 NAME\n\nяя😀\n\nQ<unknown>\n",
  findings = {
    { line = 3, text = "яя😀", severity = "ERROR" },
    { line = 5, text = "Q<unknown>", severity = "ERROR" },
  },
  conformance = { command = "podchecker $PATH" },
}
