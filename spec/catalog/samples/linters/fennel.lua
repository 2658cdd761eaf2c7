return {
  install = { debian = { "fennel" }, suite = "forky" },
  file = "sample.fnl",
  input = '(print 1)\n\t(print "яя😀" missing)\n',
  findings = { { line = 2, text = "missing", severity = "ERROR" } },
  conformance = {
    command = "fennel --globals '' --compile $PATH",
    sibling = {
      input = "(import-macros { : twice } :src.near)\n(twice missing)\n",
      files = { ["src/near.fnl"] = "{ :twice (fn [x] `(+ ,x ,x)) }\n" },
    },
  },
}
