-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____codespell = require("preen.catalog.formatters.codespell")
local formatter = ____codespell.default
local ____pattern = require("preen.parsers.pattern")
local outputLines = ____pattern.outputLines
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____codespell = require("preen.catalog.shared.codespell")
local codespellProgram = ____codespell.codespellProgram
local MISSPELLINGS_FOUND = ____codespell.MISSPELLINGS_FOUND
local function toFinding(line, occurrence, word, advice)
    local listed, reason = string.match(advice, "^(.-)%s+| (.*)$")
    local corrections = vim.split(listed or advice, ",%s*", {trimempty = true})
    local fixes = __TS__ArrayMap(
        corrections,
        function(____, replacement) return {title = ("Change to \"" .. replacement) .. "\"", safe = #corrections == 1 and reason == nil, edits = {{line = line, occurrence = occurrence, text = word, replacement = replacement}}} end
    )
    return {
        line = line,
        occurrence = occurrence,
        text = word,
        message = (word .. " ==> ") .. advice,
        fixes = fixes
    }
end
local function parser(output)
    local findings = {}
    local counts = {}
    local lines = outputLines(output)
    for index, printed in ipairs(lines) do
        do
            pace()
            local file, number, rest = string.match(
                matches(printed, "^%d+: ") and ":" .. printed or printed,
                "^([^\t]-):(%d+): (.*)$"
            )
            local line = tonumber(number)
            if line == nil then
                goto __continue5
            end
            local report = (string.match(lines[index + 1] or "", "^\t(.+ ==> .+)$")) or rest or ""
            local word, advice = string.match(report, "^(%S+) ==> (.+)$")
            if word == nil or advice == nil then
                goto __continue5
            end
            local occurrence = (counts[((((file or "") .. ":") .. tostring(line)) .. " ") .. word] or 0) + 1
            counts[((((file or "") .. ":") .. tostring(line)) .. " ") .. word] = occurrence
            local ____toFinding_result_1 = toFinding(line, occurrence, word, advice)
            local ____temp_0
            if file == "" then
                ____temp_0 = nil
            else
                ____temp_0 = file
            end
            findings[#findings + 1] = __TS__ObjectAssign({}, ____toFinding_result_1, {file = ____temp_0})
        end
        ::__continue5::
    end
    return findings
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Finds common misspellings in any text.", url = "https://github.com/codespell-project/codespell", install = "pipx install codespell", filetypes = {"*"}}},
    codespellProgram,
    {
        args = {"-"},
        exit_codes = {0, MISSPELLINGS_FOUND},
        positions = {unit = "byte", line_breaks = {}},
        severity = 3,
        parser = parser,
        fix = formatter,
        paths = {
            instead_of = {"-"},
            walks = "root",
            unless = __TS__ArrayMap(
                {".codespellrc", "setup.cfg", "pyproject.toml"},
                function(____, file) return {file = file, pattern = "write%-changes"} end
            )
        },
        auto = {commands = {"codespell"}, hooks = {"codespell-project/actions-codespell"}, configs = {".codespellrc", {file = "pyproject.toml", key = "tool.codespell"}, {file = "setup.cfg", key = "codespell"}}, flags = {values = {"-L", "--ignore-words-list"}, files = {"-I", "--ignore-words", "--toml"}, excludes = {"-S", "--skip"}}}
    }
)
return ____exports
