-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Go by stricter rules than gofmt.", url = "https://github.com/mvdan/gofumpt", install = "go install mvdan.cc/gofumpt@latest", filetypes = {"go"}},
    command = "gofumpt",
    root_markers = {"go.mod"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    paths = {walks = "root", changed = {"^(.+%.go)$"}, args = {"-l"}, write_args = {"-w"}},
    auto = {
        order = -1,
        commands = {"gofumpt"},
        hooks = {"go-fumpt", "go-fumpt-repo"},
        packages = {"go:mvdan.cc/gofumpt"},
        flags = {switches = {"-extra"}}
    }
}
return ____exports
