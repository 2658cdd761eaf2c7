-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local pyprojectTable = ____code_2Dsigns.pyprojectTable
local FORMAT = "{source}:{line}:{col}:{end_line}:{end_col}:{severity}:{rule_id}:{desc}"
local CONFIG_NAMES = {
    "robocop.toml",
    ".robocop",
    unpack(__TS__ArrayMap(
        {"robot.toml", "pyproject.toml"},
        function(____, file) return {file = file, pattern = "%[tool%.robocop[%].]"} end
    ))
}
local ____temp_1 = {description = "Checks Robot Framework code for errors and style.", url = "https://github.com/MarketSquare/robotframework-robocop", install = "pipx install robotframework-robocop", filetypes = {"robot"}}
local function ____temp_2(_self, ctx)
    return contains(
        probe(ctx, {"--help"}),
        "--format"
    ) and ({"--format", FORMAT, "$FILENAME"}) or ({
        "check",
        "--force-exclude",
        "--configure",
        "print_issues.output_format=simple",
        "--issue-format",
        FORMAT,
        "$FILENAME"
    })
end
local ____VIRTUALENV_BIN_3 = VIRTUALENV_BIN
local ____temp_4 = {names = CONFIG_NAMES}
local ____temp_5 = {{files = {"robocop.toml", "robot.toml", "pyproject.toml"}, keys = {"tool.robocop.exclude"}, syntax = "gitignore", scope = "nearest"}}
local ____temp_6 = {"^│ "}
local ____array_0 = __TS__SparseArrayNew(unpack(CONFIG_NAMES))
__TS__SparseArrayPush(
    ____array_0,
    pyprojectTable("robocop"),
    pyprojectTable("robocop", "robot.toml")
)
____exports.default = {
    meta = ____temp_1,
    command = "robocop",
    args = ____temp_2,
    stdin = false,
    exit_codes = "any",
    local_dirs = ____VIRTUALENV_BIN_3,
    default_config = ____temp_4,
    ignore_lists = ____temp_5,
    error_lines = ____temp_6,
    executes_code = {__TS__SparseArraySpread(____array_0)},
    positions = {unit = "codepoint"},
    parser = fromPattern("^(.-):(%d+):(%d+):(%d+):(%d+):([EWI]):(%w+):(.+)$", {
        "file",
        "line",
        "column",
        "end_line",
        "end_column",
        "severity",
        "code",
        "message"
    })
}
return ____exports
