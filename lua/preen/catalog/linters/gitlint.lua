-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local GIT_PROGRAMS = ____code_2Dsigns.GIT_PROGRAMS
local naming = ____code_2Dsigns.naming
local ____temp_1 = {description = "Checks the style of a commit message.", url = "https://jorisroovers.com/gitlint/", install = "pipx install gitlint", filetypes = {"gitcommit"}}
local ____temp_2 = {"-vvv", "--staged", "--msg-filename", "$FILENAME"}
local ____VIRTUALENV_BIN_3 = VIRTUALENV_BIN
local ____temp_4 = {".gitlint", ".git"}
local ____temp_5 = {flag = "--config", names = {".gitlint"}}
local ____array_0 = __TS__SparseArrayNew(unpack(naming({".gitlint"}, "extra[-_]", "target%s*[=:]")))
__TS__SparseArrayPush(
    ____array_0,
    unpack(GIT_PROGRAMS)
)
____exports.default = {
    meta = ____temp_1,
    command = "gitlint",
    args = ____temp_2,
    stdin = false,
    stream = "stderr",
    local_dirs = ____VIRTUALENV_BIN_3,
    root_markers = ____temp_4,
    default_config = ____temp_5,
    executes_code = {__TS__SparseArraySpread(____array_0)},
    exit_codes = "any",
    positions = {},
    parser = fromPattern("^([%d-]+): (%w+) (.+)$", {"line", "code", "message"})
}
return ____exports
