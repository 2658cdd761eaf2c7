return {
  install = { debian = { "hindent" }, suite = "bookworm" },
  file = "Sample.hs",
  input = 'a  =  ["яя😀","b"]\n',
  expected = 'a = ["яя😀", "b"]\n',
  conformance = {
    command = "hindent $PATH",
    config = {
      { [".hindent.yaml"] = "line-length: 10\n" },
      { [".hindent.yaml"] = "line-length: 10\nindent-size: 4\n" },
    },
  },
}
