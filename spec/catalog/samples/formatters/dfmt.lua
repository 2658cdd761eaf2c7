return {
  docs = "https://github.com/dlang-community/dfmt/blob/HEAD/README.md",
  not_run = "It comes from dub.",
  file = "sample.d",
}
