return {
  install = { conda = { "joker==1.7.1" } },
  file = "sample.clj",
  input = '(str "яя😀" missing)\n',
  findings = { { line = 1, text = "missing", severity = "ERROR" } },
  conformance = {
    command = "joker --lint $PATH",
    config = { [".joker"] = "{:known-macros [str clojure.core/str]}\n" },
    ignore = { [".joker"] = '{:ignored-file-regexes [#".*$PATH.*"]}\n' },
    folder = "joker --lint --working-dir . --dialect clj",
  },
}
