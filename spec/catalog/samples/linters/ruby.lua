return {
  install = { { debian = { "ruby" }, suite = "bookworm" }, { debian = { "ruby" }, suite = "forky" } },
  file = "sample.rb",
  input = "def greet\n  puts 'яя😀'; spare = 1\nend\nputs('яя😀', ])\n",
  findings = {
    { line = 2, text = "spare", severity = "WARN" },
    { line = 4, text = "puts('яя😀', ])", severity = "ERROR" },
  },
  conformance = { command = "ruby -wc $PATH" },
}
