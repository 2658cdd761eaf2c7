-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local PLACE = "^L (%d+) %(C (%d+)%-?(%d*)%): "
____exports.default = {
    meta = {description = "Reports the messages of MATLAB's Code Analyzer.", url = "https://www.mathworks.com/help/matlab/ref/mlint.html", filetypes = {"matlab"}},
    command = "mlint",
    args = {"-cyc", "-id", "$FILENAME"},
    stdin = false,
    stream = "stderr",
    executes_code = false,
    positions = {unit = "codepoint", end_inclusive = true},
    severities = {CABE = 4},
    parser = fromPatterns({{pattern = PLACE .. "(%u[%u%d]+): (.+)$", groups = {
        "line",
        "column",
        "end_column",
        "code",
        "message"
    }}, {pattern = PLACE .. "(.+)$", groups = {"line", "column", "end_column", "message"}}})
}
return ____exports
