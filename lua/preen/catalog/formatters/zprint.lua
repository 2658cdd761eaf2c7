-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____range_2Doffsets = require("preen.tool.range-offsets")
local rangeLines = ____range_2Doffsets.rangeLines
____exports.default = {
    meta = {description = "Formats Clojure and EDN.", url = "https://github.com/kkinnear/zprint", filetypes = {"clojure", "edn"}},
    command = "zprint",
    range_args = function(_self, ctx)
        local first, last = unpack(
            rangeLines(ctx),
            1,
            2
        )
        return {((("{:input {:range {:start " .. tostring(first - 1)) .. " :end ") .. tostring(last - 1)) .. "}}}"}
    end,
    root_markers = {".zprintrc", ".zprint.edn"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
