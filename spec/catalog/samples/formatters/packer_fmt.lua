return {
  docs = "https://developer.hashicorp.com/packer/docs/commands/fmt",
  not_run = "Debian's 1.6 cannot format standard input, and the tests do not compile its Go module.",
  file = "sample.pkr.hcl",
}
