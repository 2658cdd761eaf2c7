-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Checks Robot Framework suites and resource files.", url = "https://github.com/boakley/robotframework-lint", install = "pipx install robotframework-lint", filetypes = {"robot"}},
    command = "rflint",
    args = {"--format", "{filename}:{severity}:{linenumber}:{char}:{message}", "$FILENAME"},
    stdin = false,
    exit_codes = "any",
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    positions = {unit = "codepoint", base = 0},
    parser = fromPattern(
        "^(.-):([EW]):(%d+):(%d+):(.+)$",
        {
            "file",
            "severity",
            "line",
            "column",
            "message"
        },
        function(finding)
            if finding.column == 0 then
                finding.column = nil
            end
            return finding
        end
    )
}
return ____exports
