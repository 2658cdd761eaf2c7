return {
  install = { debian = { "templ", "golang-go" }, suite = "forky" },
  version = { "templ", "version" },
  file = "sample.templ",
  input = "package main\n\ntempl a() {\n<p>яя😀</p>\n}\n",
  expected = "package main\n\ntempl a() {\n\t<p>яя😀</p>\n}\n",
  conformance = {
    command = "templ fmt $PATH",
    exceptions = { syntax = "On standard input it fails without a word, so the notice has no cause." },
  },
}
