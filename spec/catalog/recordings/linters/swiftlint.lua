-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/swiftlint", "lint", "--use-stdin", "--reporter", "xcode" },
          code = 2,
          stderr = "Done linting! Found 1 violation, 1 serious in 1 file.\n",
          stdin = '// First\nprint("яя😀", value as! Int)\n',
          stdout = "<nopath>:2:21: error: Force Cast Violation: Force casts should be avoided (force_cast)\n"
        } }
    },
    digest = "1fe0dfff8a45",
    install = "npm @expo/swiftlint@0.57.1",
    version = "0.57.0"
  } }
