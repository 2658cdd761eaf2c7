-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/detekt", "--input", "<project>/Sample.kt" },
          code = 2,
          stdout = "<project>/Sample.kt:2:20: This expression contains a magic number. Consider defining it to a well named constant. [MagicNumber]\n\nAnalysis failed with 1 weighted issues.\n"
        } }
    },
    digest = "79c1b07a8414",
    install = "maven io.gitlab.arturbosch.detekt:detekt-cli:1.23.8",
    version = "1.23.8"
  } }
