-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
local ____own_2Dfolder = require("preen.catalog.shared.own-folder")
local withinRepository = ____own_2Dfolder.withinRepository
local function args(____self)
    local ____opt_0 = ____self.options
    local ____temp_2 = ____opt_0 and ____opt_0.globals
    if ____temp_2 == nil then
        ____temp_2 = {}
    end
    local globals = ____temp_2
    return {
        "--globals",
        table.concat(globals, ","),
        "--compile",
        "$FILENAME"
    }
end
____exports.default = {
    meta = {description = "Checks Fennel by compiling it.", url = "https://fennel-lang.org/", filetypes = {"fennel"}},
    command = "fennel",
    args = args,
    options = {globals = {}},
    stdin = false,
    stream = "stderr",
    cwd = withinRepository,
    executes_code = true,
    positions = {unit = "codepoint", base = 0},
    severity = 1,
    parser = fromPattern(
        "^(.-):(%d+):([%d?]+):? %a+ error: (.+)$",
        {"file", "line", "column", "message"},
        namedBy("^unknown identifier: (%S+)$")
    )
}
return ____exports
