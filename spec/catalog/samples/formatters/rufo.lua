return {
  docs = "https://github.com/ruby-formatter/rufo/blob/HEAD/README.md",
  not_run = "It comes from RubyGems.",
  file = "sample.rb",
}
