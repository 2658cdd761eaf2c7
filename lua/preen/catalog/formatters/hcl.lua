-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats HCL.", url = "https://github.com/hashicorp/hcl", filetypes = {"hcl"}},
    command = "hclfmt",
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
