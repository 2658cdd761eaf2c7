return {
  docs = "https://github.com/cue-lang/cue/blob/026e8544d54009d59d1334059f87901669c82536/cmd/cue/cmd/fmt.go",
  not_run = "It has to be compiled from its Go module, and no run is recorded yet.",
  file = "sample.cue",
}
