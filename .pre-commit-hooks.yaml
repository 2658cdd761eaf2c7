- id: preen-format
  name: preen format
  description: Formats the staged files with the project's own formatters. Needs Neovim 0.10 or later on PATH.
  entry: bin/preen format
  language: script
  types: [text]
  require_serial: true
- id: preen-lint
  name: preen lint
  description: Lints the staged files with the project's own linters. Needs Neovim 0.10 or later on PATH.
  entry: bin/preen lint
  language: script
  types: [text]
  require_serial: true
