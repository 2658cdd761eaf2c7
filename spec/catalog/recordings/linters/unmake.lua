-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/unmake", "<project>/makefile" },
          code = 1,
          stdout = "warning: <project>/makefile:3: WD_NOP: change directory commands may not persist across successive commands or rules\n"
        } }
    },
    digest = "de8b94dd239b",
    install = "crates unmake@0.0.27",
    version = "0.0.27"
  } }
