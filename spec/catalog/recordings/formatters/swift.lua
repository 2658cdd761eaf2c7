-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/swift", "format", "<project>/.preen.001001001.Sample.swift", "--in-place" },
          code = 0,
          wrote = {
            ["<project>/.preen.001001001.Sample.swift"] = 'let name = "яя😀"\n'
          }
        } }
    },
    digest = "d2d250c10438",
    install = "npm @expo/swiftlint@0.57.1",
    version = "600.0.0"
  } }
