-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Finds words that are on a block list.", url = "https://github.com/PrincetonUniversity/blocklint", install = "pipx install blocklint", filetypes = {"*"}},
    command = "blocklint",
    args = {"--stdin", "--end-pos"},
    local_dirs = VIRTUALENV_BIN,
    root_markers = {".blocklint", "setup.cfg", "tox.ini"},
    executes_code = false,
    positions = {unit = "codepoint", bom = "counted", end_inclusive = true},
    parser = fromPattern("^.-:(%d+):(%d+):?(%d*): (.+)$", {"line", "column", "end_column", "message"})
}
return ____exports
