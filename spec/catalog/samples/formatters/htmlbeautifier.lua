return {
  docs = "https://github.com/threedaymonk/htmlbeautifier/blob/HEAD/README.md",
  not_run = "It comes from RubyGems.",
  file = "sample.html.erb",
}
