return {
  docs = "https://github.com/standardrb/standard/blob/HEAD/README.md",
  not_run = "It comes from RubyGems.",
  file = "sample.rb",
}
