-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Runs the Go formatters that the golangci-lint config enables.", url = "https://golangci-lint.run/usage/configuration/#fmt", install = "go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@latest", filetypes = {"go"}},
    command = "golangci-lint",
    args = {"fmt", "--stdin"},
    root_markers = {
        ".golangci.yml",
        ".golangci.yaml",
        ".golangci.toml",
        ".golangci.json",
        "go.mod"
    },
    default_config = {flag = "--config", position = 1, names = {".golangci.yml", ".golangci.yaml", ".golangci.toml", ".golangci.json"}},
    executes_code = {{file = ".golangci.*", pattern = "custom"}},
    changes = "content",
    ignore_lists = {{files = {".golangci.yml", ".golangci.yaml", ".golangci.toml", ".golangci.json"}, keys = {"formatters.exclusions.paths"}, syntax = "regex"}},
    error_lines = {"formatting file"}
}
return ____exports
