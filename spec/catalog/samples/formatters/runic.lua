return {
  docs = "https://github.com/fredrikekre/Runic.jl/blob/HEAD/README.md",
  not_run = "It comes from Julia's registry.",
  file = "sample.jl",
}
