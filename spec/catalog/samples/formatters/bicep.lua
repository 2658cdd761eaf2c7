return {
  docs = "https://github.com/Azure/bicep/blob/10bc78d04cc5558550476c33218db5709dd9f9c1/src/Bicep.Cli/Commands/FormatCommand.cs",
  not_run = "It comes from NuGet.",
  file = "main.bicep",
}
