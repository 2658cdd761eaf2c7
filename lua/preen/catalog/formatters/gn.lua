-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats GN build files.", url = "https://gn.googlesource.com/gn/", filetypes = {"gn"}},
    command = "gn",
    args = {"format", "--stdin"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
