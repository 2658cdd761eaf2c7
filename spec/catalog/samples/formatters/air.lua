return {
  install = { pypi = { "air-formatter==0.12.0" } },
  file = "sample.R",
  input = 'x<-c( "яя😀",1 )\n',
  expected = 'x <- c("яя😀", 1)\n',
  conformance = {
    command = "air format $PATH",
    config = { ["air.toml"] = "[format]\nline-width = 10\n" },
    ignore = { ["air.toml"] = '[format]\nexclude = ["$PATH"]\n' },
  },
}
