return {
  install = { npm = { "cspell@9.8.0" } },
  file = "sample.txt",
  input = "fine\n\tяя😀 they recieve it\n",
  findings = { { line = 2, text = "recieve", severity = "INFO", fixed = "fine\n\tяя😀 they receive it\n" } },
  conformance = {
    command = "cspell lint --no-color --no-progress --no-summary $PATH",
    config = { { ["cspell.json"] = '{ "flagWords": ["fine"] }' }, { ["cspell.json"] = '{ "flagWords": ["they"] }' } },
    by_path = { ["cspell.json"] = '{ "overrides": [{ "filename": "$PATH", "flagWords": ["fine"] }] }' },
    ignore = {
      { ["cspell.json"] = '{ "ignorePaths": ["$PATH"] }' },
      { [".cspell.jsonc"] = '// Generated.\n{ "ignorePaths": ["$NAME",] }' },
      { ["cspell.config.yaml"] = "ignorePaths:\n  - $GLOB\n" },
    },
    noisy = {
      ["cspell.json"] = '{ "files": ["**/*.txt"], "reporters": [["@cspell/cspell-json-reporter", { "outFile": "report.json" }]] }',
    },
  },
}
