return {
  install = { { debian = { "just" }, suite = "trixie" }, { debian = { "just" }, suite = "forky" } },
  file = "justfile",
  input = 'a:="яя😀"\n\nb:\n  echo {{a}}\n',
  expected = 'a := "яя😀"\n\nb:\n    echo {{ a }}\n',
  conformance = {
    command = "just --fmt --unstable --justfile $PATH",
    sibling = { input = 'import "other.just"\na:="яя😀"\n', files = { ["src/other.just"] = "b:\n    echo\n" } },
  },
}
