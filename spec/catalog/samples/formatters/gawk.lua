return {
  install = { debian = { "gawk" }, suite = "forky" },
  file = "sample.awk",
  input = '# яя😀\nBEGIN{print "a"}\n',
  expected = '# яя😀\n\nBEGIN {\n\tprint "a"\n}\n',
  conformance = { command = "gawk -f $PATH -o-" },
}
