-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/stylint", "<project>/sample.styl" },
          code = 0,
          stdout = "<project>/sample.styl\n3:9  warning  0 is preferred. Unit value is unnecessary  zeroUnits\n\nStylint: 0 Errors.\nStylint: 1 Warnings.\n"
        } }
    },
    digest = "f61902213c47",
    install = "npm stylint@2.0.0",
    version = "2.0.0"
  } }
