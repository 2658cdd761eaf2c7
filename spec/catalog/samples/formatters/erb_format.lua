return {
  docs = "https://github.com/nebulab/erb-formatter/blob/HEAD/README.md",
  not_run = "It comes from RubyGems.",
  file = "sample.html.erb",
}
