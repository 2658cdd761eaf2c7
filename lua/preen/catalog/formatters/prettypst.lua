-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Typst in a chosen style.", url = "https://github.com/antonWetzel/prettypst", filetypes = {"typst"}},
    command = "prettypst",
    args = {"--use-std-in", "--use-std-out"},
    root_markers = {"prettypst.toml"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
