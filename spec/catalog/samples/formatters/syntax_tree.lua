return {
  docs = "https://github.com/ruby-syntax-tree/syntax_tree/blob/HEAD/README.md",
  not_run = "It comes from RubyGems.",
  file = "sample.rb",
}
