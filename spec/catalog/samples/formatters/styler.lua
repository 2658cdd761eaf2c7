return {
  install = { conda = { "r-styler==1.11.0" } },
  version = { "Rscript", "-e", 'cat(format(packageVersion("styler")))' },
  file = "sample.R",
  input = 'a=c( "яя😀",1 )\n',
  expected = 'a <- c("яя😀", 1)\n',
  conformance = { command = "Rscript -e 'styler::style_file(commandArgs(TRUE))' $PATH", syntax = "f(\n" },
}
