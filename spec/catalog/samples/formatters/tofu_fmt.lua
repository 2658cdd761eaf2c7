return {
  docs = "https://github.com/opentofu/opentofu/blob/072d1dce56dd13406701cc3f2c18a7f71d56ee4f/website/docs/cli/commands/fmt.mdx",
  not_run = "It needs a long build from source, which has not been tried.",
  file = "main.tf",
}
