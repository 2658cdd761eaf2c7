return {
  install = { debian = { "ormolu" }, suite = "forky" },
  file = "Sample.hs",
  input = 'a   =  "яя😀"\n\nb   =  2\n',
  expected = 'a = "яя😀"\n\nb = 2\n',
  conformance = {
    command = "ormolu --mode inplace $PATH",
    input = 'a   =  "яя😀"\n\nb =\n  x\n    +++ y\n    *** z\n',
    config = {
      ["a.cabal"] = "cabal-version: 2.4\nname: a\nversion: 1\nlibrary\n  hs-source-dirs: src\n  exposed-modules: Sample\n",
      [".ormolu"] = "infixl 1 +++\ninfixl 8 ***\n",
    },
  },
}
