return {
  install = { conda = { "joker==1.7.1" } },
  file = "sample.clj",
  input = '(defn a []\n(str   "яя😀"))\n',
  expected = '(defn a []\n  (str "яя😀"))\n',
  conformance = { command = "joker --format $PATH" },
}
