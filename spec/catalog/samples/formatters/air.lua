return {
  install = { pypi = { "air-formatter==0.12.0" } },
  file = "sample.R",
  input = 'x<-c( "яя😀",1 )\n',
  expected = 'x <- c("яя😀", 1)\n',
}
