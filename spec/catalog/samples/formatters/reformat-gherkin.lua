return {
  install = { pypi = { "reformat-gherkin==3.0.1" } },
  file = "sample.feature",
  input = "Feature:   яя😀\nScenario: a\nGiven b\n",
  expected = "Feature: яя😀\n\n  Scenario: a\n    Given b\n",
  conformance = {
    command = "reformat-gherkin $PATH",
    config = { [".reformat-gherkin.yaml"] = "tab_width: 4\n" },
  },
}
