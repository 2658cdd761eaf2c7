-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/swiftlint", "lint", "--fix", "--format", "--no-cache", "<project>/.preen.001001001.Sample.swift" },
          code = 0,
          stderr = "Correcting Swift files at paths <project>/.preen.001001001.Sample.swift\nCorrecting '.preen.001001001.Sample.swift' (1/1)\nDone correcting 1 file!\n",
          stdout = "<project>/.preen.001001001.Sample.swift: Corrected Trailing Semicolon\n",
          wrote = {
            ["<project>/.preen.001001001.Sample.swift"] = 'func run() {\n    print("яя😀")\n}\n'
          }
        } }
    },
    digest = "80a61ae385f4",
    install = "npm @expo/swiftlint@0.57.1",
    version = "0.57.0"
  } }
