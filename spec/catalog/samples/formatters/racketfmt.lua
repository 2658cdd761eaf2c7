return {
  docs = "https://github.com/sorawee/fmt/blob/HEAD/raco.rkt",
  not_run = "It comes from Racket's package catalog.",
  file = "sample.rkt",
}
