-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Checks Jinja templates for syntax and style.", url = "https://github.com/aristanetworks/j2lint", install = "pipx install j2lint", filetypes = {"jinja"}},
    command = "j2lint",
    args = {"--json", "--stdin"},
    exit_codes = {0, 2},
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    positions = {},
    parser = fromJson(function(report)
        local ____collect_1 = collect
        local ____array_0 = __TS__SparseArrayNew(unpack(report.ERRORS))
        __TS__SparseArrayPush(
            ____array_0,
            unpack(report.WARNINGS)
        )
        return ____collect_1(
            {__TS__SparseArraySpread(____array_0)},
            function(____bindingPattern0)
                local message
                local code
                local severity
                local line
                line = ____bindingPattern0.line_number
                severity = ____bindingPattern0.severity
                code = ____bindingPattern0.id
                message = ____bindingPattern0.message
                return {line = line, severity = severity, code = code, message = message}
            end
        )
    end)
}
return ____exports
