import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Runs the Go formatters that the golangci-lint config enables.",
    url: "https://golangci-lint.run/usage/configuration/#fmt",
    install: "go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@latest",
    filetypes: ["go"],
  },
  command: "golangci-lint",
  args: ["fmt", "--stdin"],
  root_markers: [".golangci.yml", ".golangci.yaml", ".golangci.toml", ".golangci.json", "go.mod"],
  default_config: {
    flag: "--config",
    position: 1,
    names: [".golangci.yml", ".golangci.yaml", ".golangci.toml", ".golangci.json"],
  },
  // `custom` can name plugins to load.
  executes_code: [{ file: ".golangci.*", pattern: "custom" }],
  changes: "content",
  ignore_lists: [
    {
      files: [".golangci.yml", ".golangci.yaml", ".golangci.toml", ".golangci.json"],
      keys: ["formatters.exclusions.paths"],
      syntax: "regex",
    },
  ],
  // It hands back a text that it cannot parse, and exits with 0.
  error_lines: ["formatting file"],
} satisfies BuiltinFormatter;
