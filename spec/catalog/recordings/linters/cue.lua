-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/cue", "vet", "<project>/sample.cue" },
          code = 1,
          stderr = '"яя😀": conflicting values string and false (mismatched types string and bool):\n    ./sample.cue:2:13\n    ./sample.cue:3:13\n'
        } }
    },
    digest = "038ed8e7dcd3",
    install = "conda cue==0.16.1",
    version = "0.16.1"
  } }
