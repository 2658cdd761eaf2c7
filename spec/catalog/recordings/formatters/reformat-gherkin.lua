-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/reformat-gherkin", "-" },
          code = 0,
          stderr = "Reformatted stdin\nAll done! ✨ 🍰 ✨\n1 file reformatted.\n",
          stdin = "Feature:   яя😀\nScenario: a\nGiven b\n",
          stdout = "Feature: яя😀\n\n  Scenario: a\n    Given b\n"
        } }
    },
    digest = "e056f62ba596",
    install = "pypi reformat-gherkin==3.0.1",
    version = "3.0.1"
  } }
