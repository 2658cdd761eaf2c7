return {
  docs = "https://github.com/belav/csharpier/blob/HEAD/docs/CLI.md",
  not_run = "It comes from NuGet.",
  file = "Sample.cs",
}
