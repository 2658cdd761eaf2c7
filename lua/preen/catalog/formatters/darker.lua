-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lines = require("preen.text.lines")
local isBlank = ____lines.isBlank
local matches = ____lines.matches
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____pyproject_2Dtable = require("preen.catalog.shared.pyproject-table")
local findPyprojectTable = ____pyproject_2Dtable.findPyprojectTable
local ____unified_2Ddiff = require("preen.catalog.shared.unified-diff")
local applyUnifiedDiff = ____unified_2Ddiff.applyUnifiedDiff
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local GIT_PROGRAMS = ____code_2Dsigns.GIT_PROGRAMS
local BEFORE_LINT_NOTICE = "^(.*)\nBaseline linting support has been moved .* for more information%.\"?%s*$"
local function readOutput(stdout, input)
    local output = string.match(stdout, BEFORE_LINT_NOTICE)
    if output == nil then
        output = stdout
    end
    if isBlank(output) then
        return input
    end
    local ____matches_result_0
    if matches(output, "^%-%-%- [^\n]*\n%+%+%+ ") then
        ____matches_result_0 = applyUnifiedDiff(output, input)
    else
        ____matches_result_0 = output
    end
    return ____matches_result_0
end
____exports.default = {
    meta = {description = "Formats only the Python lines that changed since the last commit.", url = "https://github.com/akaihola/darker", install = "pipx install 'darker[black]'", filetypes = {"python"}},
    command = "darker",
    args = function(_self, ____bindingPattern0)
        local dirname
        dirname = ____bindingPattern0.dirname
        local ____opt_1 = findPyprojectTable(dirname, "darker")
        local printsDiff = (____opt_1 and ____opt_1.has("diff", "true")) == true
        return {
            "--quiet",
            "--no-color",
            printsDiff and "--diff" or "--stdout",
            "--stdin-filename",
            "$FILENAME",
            "-"
        }
    end,
    read_output = readOutput,
    exit_codes = {0, 1},
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml"},
    default_config = {flag = "--config", names = {{file = "pyproject.toml", pattern = "%[tool%.darker[%].]"}}},
    executes_code = {
        {file = "pyproject.toml", pattern = "darker.*%f[%w]lint%s*="},
        unpack(GIT_PROGRAMS)
    },
    changes = "content",
    auto = {commands = {"darker"}, configs = {{file = "pyproject.toml", key = "tool.darker"}}, order = -1}
}
return ____exports
