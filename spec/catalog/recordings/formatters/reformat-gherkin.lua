-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/reformat-gherkin", "<project>/.preen.001001001.sample.feature" },
          code = 0,
          stderr = "Reformatted <project>/.preen.001001001.sample.feature\nAll done! ✨ 🍰 ✨\n1 file reformatted.\n",
          wrote = {
            ["<project>/.preen.001001001.sample.feature"] = "Feature: яя😀\n\n  Scenario: a\n    Given b\n"
          }
        } }
    },
    digest = "e056f62ba596",
    install = "pypi reformat-gherkin==3.0.1",
    version = "3.0.1"
  } }
