return {
  docs = "https://github.com/janet-lang/spork/blob/HEAD/bin/janet-format",
  not_run = "It comes from Janet's package manager.",
  file = "sample.janet",
}
