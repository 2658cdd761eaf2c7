-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local WIDEST_INDENT = 7
____exports.default = {
    meta = {description = "Pretty-prints JSON with the buffer's indent.", url = "https://jqlang.org/", filetypes = {"json"}},
    command = "jq",
    args = function(_self, ____bindingPattern0)
        local shiftwidth
        local expandtab
        expandtab = ____bindingPattern0.expandtab
        shiftwidth = ____bindingPattern0.shiftwidth
        return expandtab and ({
            "--indent",
            math.min(shiftwidth, WIDEST_INDENT)
        }) or ({"--tab"})
    end,
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
