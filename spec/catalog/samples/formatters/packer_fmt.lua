return {
  docs = "https://developer.hashicorp.com/packer/docs/commands/fmt",
  not_run = "Debian has only version 1.6, which cannot format standard input.",
  file = "sample.pkr.hcl",
}
