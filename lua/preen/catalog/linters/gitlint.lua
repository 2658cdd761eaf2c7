-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local GIT_PROGRAMS = ____code_2Dsigns.GIT_PROGRAMS
____exports.default = {
    meta = {description = "Checks the style of a commit message.", url = "https://jorisroovers.com/gitlint/", install = "pipx install gitlint", filetypes = {"gitcommit"}},
    command = "gitlint",
    args = {"--staged", "--msg-filename", "$FILENAME"},
    stdin = false,
    stream = "stderr",
    local_dirs = VIRTUALENV_BIN,
    root_markers = {".gitlint", ".git"},
    default_config = {flag = "--config", names = {".gitlint"}},
    executes_code = {
        {file = ".gitlint", pattern = "extra[-_]"},
        unpack(GIT_PROGRAMS)
    },
    exit_codes = "any",
    positions = {},
    parser = fromPattern("^([%d-]+): (%w+) (.+)$", {"line", "code", "message"})
}
return ____exports
