-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Runs the formatters that a project's treefmt.toml assigns to the file.", url = "https://github.com/numtide/treefmt", filetypes = {"*"}},
    command = "treefmt",
    args = {"--stdin", "$RELATIVE_FILEPATH"},
    root_markers = {"treefmt.toml", ".treefmt.toml"},
    require_cwd = true,
    executes_code = true,
    changes = "content",
    ignore_lists = {{files = {"treefmt.toml", ".treefmt.toml"}, keys = {"excludes", "global.excludes"}, syntax = "fnmatch"}}
}
return ____exports
