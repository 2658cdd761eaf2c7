-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
____exports.default = {
    meta = {description = "Checks C++ against Google's style guide.", url = "https://github.com/cpplint/cpplint", install = "pipx install cpplint", filetypes = {"cpp", "c"}},
    command = "cpplint",
    args = {"$FILENAME"},
    stdin = false,
    stream = "stderr",
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"CPPLINT.cfg"},
    executes_code = false,
    positions = {},
    parser = fromPattern(
        "^(.-):(%d+):%s+(.-)%s+%[(%S+)%] %[%d%]$",
        {"file", "line", "message", "code"},
        namedBy("the C type (%w+)$")
    ),
    auto = {commands = {"cpplint"}, configs = {"CPPLINT.cfg"}}
}
return ____exports
