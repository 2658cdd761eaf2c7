return {
  docs = "https://dcm.dev/docs/cli/",
  not_run = "It needs a licence key.",
  file = "sample.dart",
}
