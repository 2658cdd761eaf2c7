return {
  install = { debian = { "janet" }, suite = "forky" },
  version = { "janet", "-v" },
  file = "sample.janet",
  input = '(print 1)\n\t(print "яя😀" (missing 1))\n',
  findings = { { line = 2, text = "missing", severity = "ERROR" } },
  conformance = {
    command = "janet -k $PATH",
    sibling = {
      input = "(import ./near)\n(print near/count missing)\n",
      files = { ["src/near.janet"] = "(def count 1)\n" },
    },
  },
}
