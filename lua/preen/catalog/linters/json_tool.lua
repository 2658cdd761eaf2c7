-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
____exports.default = {
    meta = {description = "Checks JSON's syntax with Python's standard library.", url = "https://docs.python.org/3/library/json.html#module-json.tool", filetypes = {"json"}},
    command = "python3",
    args = {"-I", "-m", "json.tool"},
    stream = "stderr",
    source = "json.tool",
    executes_code = false,
    positions = {unit = "codepoint", bom = "counted"},
    severity = 1,
    parser = fromPattern("^(.+): line (%d+) column (%d+) ", {"message", "line", "column"})
}
return ____exports
