return {
  docs = "https://github.com/fsprojects/fantomas/blob/4846a4a2cdd5765e13ecbd54444331e506d9ae64/docs/docs/end-users/GettingStarted.md",
  not_run = "It comes from NuGet.",
  file = "Sample.fs",
}
