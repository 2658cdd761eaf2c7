-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____json = require("preen.parsers.json")
local fromJsonLines = ____json.fromJsonLines
local ____lines = require("preen.text.lines")
local toLines = ____lines.toLines
local ____perlimports = require("preen.catalog.formatters.perlimports")
local formatter = ____perlimports.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____files = require("preen.util.files")
local exists = ____files.exists
local function rewritten(diff, oldLineCount)
    local lines = toLines(diff)
    if #__TS__ArrayFilter(
        lines,
        function(____, line) return vim.startswith(line, "-") end
    ) ~= oldLineCount then
        return nil
    end
    local added = __TS__ArrayFilter(
        lines,
        function(____, line) return vim.startswith(line, "+") end
    )
    return table.concat(
        __TS__ArrayMap(
            added,
            function(____, line) return string.sub(line, 2) end
        ),
        "\n"
    )
end
local function findingOf(____bindingPattern0)
    local ____end
    local start
    local diff
    local reason
    local module
    module = ____bindingPattern0.module
    reason = ____bindingPattern0.reason
    diff = ____bindingPattern0.diff
    start = ____bindingPattern0.location.start
    ____end = ____bindingPattern0.location["end"]
    local place = {line = start.line, column = start.column, end_line = ____end.line, end_column = ____end.column}
    local replacement = rewritten(diff, ____end.line - start.line + 1)
    local ____temp_0
    if replacement == nil then
        ____temp_0 = nil
    else
        ____temp_0 = {{
            safe = true,
            edits = {__TS__ObjectAssign({}, place, {replacement = replacement})}
        }}
    end
    local fixes = ____temp_0
    return __TS__ObjectAssign({}, place, {message = (module .. ": ") .. reason, fixes = fixes})
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Finds Perl imports that are unused or not spelled out.", url = "https://github.com/perl-ide/App-perlimports", filetypes = {"perl"}}},
    sameProgramAs(formatter),
    {
        args = {
            "--lint",
            "--json",
            "--read-stdin",
            "--filename",
            "$FILENAME"
        },
        real_path = function(_self, ____bindingPattern0)
            local filename
            filename = ____bindingPattern0.filename
            return not exists(filename) and ({instead_of = "--read-stdin", args = {}})
        end,
        stream = "stderr",
        positions = {unit = "byte", end_inclusive = true},
        parser = fromJsonLines(function(problem) return {findingOf(problem)} end)
    }
)
return ____exports
