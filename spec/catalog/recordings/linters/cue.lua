-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/cue", "vet", "<project>/sample.cue" },
          code = 1,
          stderr = '"яя😀": conflicting values string and false (mismatched types string and bool):\n    ./sample.cue:2:13\n    ./sample.cue:3:13\n'
        } }
    },
    digest = "bfe97333ef9a",
    install = "go cuelang.org/go/cmd/cue@v0.17.1",
    version = "0.17.1"
  } }
