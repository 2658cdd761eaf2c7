return {
  install = { npm = { "elm-format@0.8.8" }, npm_scripts = true },
  version = { "elm-format", "--help" },
  file = "Main.elm",
  input = 'module Main exposing (a)\na="яя😀"\n',
  expected = 'module Main exposing (a)\n\n\na =\n    "яя😀"\n',
  conformance = { command = "elm-format --yes $PATH" },
}
