-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
____exports.default = {
    meta = {description = "Finds common mistakes in LaTeX.", url = "https://ctan.org/pkg/lacheck", filetypes = {"tex"}},
    command = "lacheck",
    args = {"$RELATIVE_FILEPATH"},
    stdin = false,
    cwd = function(_, ____bindingPattern0)
        local dirname
        dirname = ____bindingPattern0.dirname
        return dirname
    end,
    executes_code = false,
    positions = {},
    parser = fromPattern(
        "^\"(.-)\", line (%d+): (.+)$",
        {"file", "line", "message"},
        namedBy("\"(.+)\"$")
    )
}
return ____exports
