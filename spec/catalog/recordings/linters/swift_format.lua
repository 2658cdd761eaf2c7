-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/swift-format", "lint", "--no-color-diagnostics", "<project>/sample.swift" },
          code = 0,
          stderr = "<project>/sample.swift:1:1: warning: [OneVariableDeclarationPerLine] split this variable declaration to introduce only one variable per 'let'\n<project>/sample.swift:1:21: warning: [AlwaysUseLowerCamelCase] rename the constant 'Bad_Name' using lowerCamelCase\n"
        } }
    },
    digest = "fd3138e97709",
    install = "npm @expo/swiftlint@0.57.1",
    version = "600.0.0"
  } }
