-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Groups and sorts Go imports.", url = "https://github.com/daixiang0/gci", install = "go install github.com/daixiang0/gci@latest", filetypes = {"go"}},
    command = "gci",
    args = {"write", "--skip-generated", "--skip-vendor", "$FILENAME"},
    stdin = false,
    root_markers = {"go.mod"},
    executes_code = false,
    changes = "layout",
    auto = {job = "import-order", commands = {"gci write", "gci diff"}, hooks = {"gci"}, flags = {switches = {"--custom-order"}, values = {"-s", "--section"}}}
}
return ____exports
