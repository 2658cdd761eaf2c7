-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
local ____own_2Dfolder = require("preen.catalog.shared.own-folder")
local withinRepository = ____own_2Dfolder.withinRepository
____exports.default = {
    meta = {description = "Finds errors and suspicious constructs in Verilog and SystemVerilog.", url = "https://verilator.org/", filetypes = {"verilog", "systemverilog"}},
    command = "verilator",
    args = {
        "-sv",
        "-Wall",
        "--bbox-sys",
        "--bbox-unsup",
        "--lint-only",
        "$FILENAME"
    },
    stdin = false,
    stream = "stderr",
    cwd = withinRepository,
    executes_code = false,
    positions = {unit = "byte"},
    rule_url = "https://verilator.org/warn/%s",
    parser = fromPattern(
        "^%%(%a+)%-?([%w_]*): (.-):(%d+):(%d+): (.+)$",
        {
            "severity",
            "code",
            "file",
            "line",
            "column",
            "message"
        },
        namedBy(": '([%w_$]+)'$")
    )
}
return ____exports
