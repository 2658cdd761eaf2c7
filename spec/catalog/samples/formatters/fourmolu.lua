return {
  install = { debian = { "fourmolu" }, suite = "forky" },
  file = "Sample.hs",
  input = 'a  =  ["яя😀","b"]\n',
  expected = 'a = ["яя😀", "b"]\n',
  conformance = {
    command = "fourmolu --mode inplace $PATH",
    input = 'a  =  do\n print ["яя😀","b"]\n print 1\n',
    config = { { ["fourmolu.yaml"] = "indentation: 2\n" }, { ["fourmolu.yaml"] = "indentation: 3\n" } },
  },
}
