-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
____exports.default = {
    meta = {description = "Checks scripts in the Linden Scripting Language.", url = "https://github.com/Makopo/lslint", filetypes = {"lsl"}},
    command = "lslint",
    args = {
        "-w",
        "-m",
        "-u",
        "-z",
        "-i"
    },
    stream = "stderr",
    executes_code = false,
    exit_codes = "any",
    positions = {},
    parser = fromPattern("(%u+):: %(%s*(%d+),%s*(%d+)%)[^:]*: (.+)$", {"severity", "line", "column", "message"})
}
return ____exports
