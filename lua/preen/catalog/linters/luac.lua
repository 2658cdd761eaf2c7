-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
____exports.default = {
    meta = {description = "Checks Lua's syntax with its compiler.", url = "https://www.lua.org/manual/5.4/luac.html", filetypes = {"lua"}},
    command = "luac",
    args = {"-p", "-"},
    stream = "stderr",
    executes_code = false,
    positions = {bom = "counted"},
    severity = 1,
    parser = fromPattern(
        "^.-:(%d+): (.+)$",
        {"line", "message"},
        namedBy(" near '(.+)'$")
    )
}
return ____exports
