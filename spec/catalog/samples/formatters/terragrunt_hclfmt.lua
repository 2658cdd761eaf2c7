return {
  docs = "https://github.com/gruntwork-io/terragrunt/blob/HEAD/internal/cli/commands/hcl/format/cli.go",
  not_run = "The Go module proxy that the tests use does not serve it.",
  file = "terragrunt.hcl",
}
