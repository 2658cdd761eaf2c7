-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local FORMAT = "{source}:{line}:{col}:{end_line}:{end_col}:{severity}:{rule_id}:{desc}"
local CONFIG_NAMES = {
    "robocop.toml",
    ".robocop",
    unpack(__TS__ArrayMap(
        {"robot.toml", "pyproject.toml"},
        function(____, file) return {file = file, pattern = "%[tool%.robocop[%].]"} end
    ))
}
____exports.default = {
    meta = {description = "Checks Robot Framework code for errors and style.", url = "https://github.com/MarketSquare/robotframework-robocop", install = "pipx install robotframework-robocop", filetypes = {"robot"}},
    command = "robocop",
    args = function(_self, ctx) return contains(
        probe(ctx, {"--help"}),
        "--format"
    ) and ({"--format", FORMAT, "$FILENAME"}) or ({
        "check",
        "--configure",
        "print_issues.output_format=simple",
        "--issue-format",
        FORMAT,
        "$FILENAME"
    }) end,
    stdin = false,
    exit_codes = "any",
    local_dirs = VIRTUALENV_BIN,
    root_markers = CONFIG_NAMES,
    executes_code = CONFIG_NAMES,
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
