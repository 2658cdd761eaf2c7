return {
  docs = "https://github.com/hashicorp/nomad/blob/06a99e99315a61a21ca96e92045fbc9943b465d7/command/fmt.go",
  not_run = "It comes as a release download, under a licence that is not open source.",
  file = "job.nomad.hcl",
}
