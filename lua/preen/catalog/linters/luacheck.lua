-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local CONFIG_NAMES = {".luacheckrc"}
____exports.default = {
    meta = {description = "Finds unused and undefined names and other slips in Lua.", url = "https://github.com/lunarmodules/luacheck", filetypes = {"lua"}},
    command = "luacheck",
    args = {
        "--formatter",
        "plain",
        "--codes",
        "--ranges",
        "--filename",
        "$FILENAME",
        "-"
    },
    default_config = {flag = "--config", names = CONFIG_NAMES},
    executes_code = CONFIG_NAMES,
    exit_codes = {0, 1, 2},
    positions = {unit = "codepoint", end_inclusive = true},
    severities = {E = 1},
    parser = fromPattern("^(.-):(%d+):(%d+)%-(%d+): %((%u%d+)%) (.+)$", {
        "file",
        "line",
        "column",
        "end_column",
        "code",
        "message"
    }),
    paths = {instead_of = {"--filename", "$FILENAME", "-"}},
    auto = {
        job = "lint",
        order = 1,
        commands = {"luacheck"},
        hooks = {"lunarmodules/luacheck"},
        configs = {".luacheckrc"}
    }
}
return ____exports
