-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
____exports.default = {
    meta = {description = "Checks the style of SystemVerilog.", url = "https://github.com/dalance/svlint", install = "cargo install --locked svlint", filetypes = {"verilog", "systemverilog"}},
    command = "svlint",
    args = {"--oneline", "$RELATIVE_FILEPATH"},
    stdin = false,
    default_config = {flag = "--config", names = {".svlint.toml"}},
    executes_code = false,
    positions = {unit = "byte", bom = "skipped"},
    severities = {Fail = 2},
    parser = fromPattern("^(%a+)\t(.-):(%d+):(%d+)\t.*\thint: (.+)$", {
        "severity",
        "file",
        "line",
        "column",
        "message"
    })
}
return ____exports
