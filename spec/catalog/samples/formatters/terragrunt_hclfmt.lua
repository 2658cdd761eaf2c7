return {
  docs = "https://github.com/gruntwork-io/terragrunt/blob/HEAD/internal/cli/commands/hcl/format/cli.go",
  not_run = "It needs a long build from source, which has not been tried.",
  file = "terragrunt.hcl",
}
