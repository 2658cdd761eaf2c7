return {
  docs = "https://github.com/open-policy-agent/opa/blob/012e67218dc3945f9cee7d7b7f37c51a1bfc3020/cmd/fmt.go",
  not_run = "It has to be compiled from its Go module, and no run is recorded yet.",
  file = "sample.rego",
}
