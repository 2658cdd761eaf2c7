return {
  install = { npm = { "@chrisoakman/standard-clojure-style@0.29.0" } },
  file = "sample.clj",
  input = '(def a\n"яя😀"\n)\n',
  expected = '(def a\n  "яя😀")\n',
  conformance = {
    command = "standard-clj fix $PATH",
    ignore = { [".standard-clj.json"] = '{ "ignore": ["$PATH"] }\n' },
    broken = { [".standard-clj.json"] = "{ nope\n" },
    noisy = { [".standard-clj.json"] = '{ "include": ["other/*.clj"], "log-level": "everything" }\n' },
  },
}
