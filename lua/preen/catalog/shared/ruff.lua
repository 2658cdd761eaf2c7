-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
function ____exports.ruffIgnoreLists(section)
    local keys = {"exclude", "extend-exclude", section .. ".exclude"}
    local list = {syntax = "fnmatch-name", scope = "nearest", unless_flags = {"--isolated", "--no-force-exclude"}}
    return {
        __TS__ObjectAssign({}, list, {files = {".ruff.toml", "ruff.toml"}, keys = keys}),
        __TS__ObjectAssign(
            {},
            list,
            {
                files = {"pyproject.toml"},
                keys = __TS__ArrayMap(
                    keys,
                    function(____, key) return "tool.ruff." .. key end
                )
            }
        )
    }
end
____exports.ruffProgram = {
    command = "ruff",
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml", "ruff.toml", ".ruff.toml"},
    default_config = {flag = "--config", position = 1, names = {".ruff.toml", "ruff.toml", {file = "pyproject.toml", pattern = "%[tool%.ruff[%].]"}}},
    ignore_lists = ____exports.ruffIgnoreLists("lint"),
    error_lines = {"invalid%-syntax", "SyntaxError", "Failed to parse"},
    executes_code = false
}
____exports.RUFF_FIX_PATHS = {
    instead_of = {
        "--exit-zero",
        "--no-cache",
        "--stdin-filename",
        "$FILENAME",
        "-"
    },
    args = {"--diff"},
    walks = "tree",
    changed = {"^%-%-%- (.+)$", "^%+%+%+ (.+)$"},
    write_args = {"--exit-zero"}
}
return ____exports
