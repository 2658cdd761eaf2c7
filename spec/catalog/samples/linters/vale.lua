return {
  install = { go = { "github.com/vale-cli/vale/v3/cmd/vale@v3.21.0" } },
  file = "sample.md",
  files = {
    [".vale.ini"] = "StylesPath = styles\nMinAlertLevel = suggestion\n[*.md]\nBasedOnStyles = House\n",
    ["styles/House/Plain.yml"] = "extends: substitution\nmessage: \"Prefer '%s'.\"\nlevel: suggestion\naction: { name: replace }\nswap: { utilize: use }\n",
  },
  input = "# Title\n\nяя😀 we utilize it\n",
  findings = {
    { line = 3, code = "House.Plain", text = "utilize", severity = "HINT", fixed = "# Title\n\nяя😀 we use it\n" },
  },
  conformance = {
    command = "vale --output JSON $PATH",
    config = {
      [".vale.ini"] = "StylesPath = styles\nMinAlertLevel = suggestion\n[*.md]\nBasedOnStyles = House\nHouse.Plain = error\n",
    },
    by_path = {
      [".vale.ini"] = "StylesPath = styles\nMinAlertLevel = suggestion\n[*.md]\nBasedOnStyles = House\n[$PATH]\nHouse.Plain = NO\n",
    },
  },
}
