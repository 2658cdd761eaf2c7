-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Prints YAML in block style with Mike Farah's yq.", url = "https://github.com/mikefarah/yq", filetypes = {"yaml"}},
    command = "yq",
    args = {"-P", "-"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
