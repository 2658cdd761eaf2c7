-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Go, adding missing imports and removing unused ones.", url = "https://pkg.go.dev/golang.org/x/tools/cmd/goimports", filetypes = {"go"}},
    command = "goimports",
    args = {"-srcdir", "$DIRNAME"},
    root_markers = {"go.mod"},
    executes_code = false,
    changes = "content"
}
return ____exports
