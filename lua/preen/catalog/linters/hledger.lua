-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local outputLines = ____pattern.outputLines
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local function olderFinding(output)
    local file, line, last = string.match(output, "\"([^\"\n]+)\" %(lines? (%d+)%-?(%d*)%)")
    local said = __TS__ArrayFind(
        outputLines(output),
        function(____, text) return not matches(text, "%(lines? [%d-]+%)") end
    )
    if file == nil or said == nil then
        return {}
    end
    return {{
        file = file,
        line = tonumber(line),
        end_line = tonumber(last),
        message = (string.gsub(said, "^hledger%S*: ", ""))
    }}
end
local function parser(output)
    local lines = outputLines(output)
    local heading = string.gsub(lines[1] or "", " Error:", "", 1)
    local file, line, rest = string.match(heading, "^%S+: (.-):(%d+)([%d:-]*)$")
    if rest == nil then
        return olderFinding(output)
    end
    local explanation = __TS__ArrayFilter(
        __TS__ArraySlice(lines, 1),
        function(____, text) return not matches(text, "^[%d ]+|") end
    )
    local message = vim.trim(table.concat(explanation, "\n"))
    return {{
        file = file,
        line = tonumber(line),
        column = tonumber((string.match(rest, "^:(%d+)"))),
        end_line = tonumber((string.match(rest, "^%-(%d+)"))),
        text = (string.match(message, "^unexpected '(.)'")),
        message = message
    }}
end
____exports.default = {
    meta = {description = "Checks that a journal parses and balances.", url = "https://hledger.org/", filetypes = {"ledger", "hledger"}},
    command = "hledger",
    args = {"check", "-s", "-f", "-"},
    stream = "stderr",
    cwd = function(_, ____bindingPattern0)
        local dirname
        dirname = ____bindingPattern0.dirname
        return dirname
    end,
    executes_code = {"hledger.conf"},
    positions = {unit = "display"},
    severity = 1,
    parser = parser
}
return ____exports
