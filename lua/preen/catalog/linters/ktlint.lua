-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____ktlint = require("preen.catalog.shared.ktlint")
local KTLINT_SETUP = ____ktlint.KTLINT_SETUP
local ____if_2Dsupported = require("preen.catalog.shared.if-supported")
local ifSupported = ____if_2Dsupported.ifSupported
local ____own_2Dfolder = require("preen.catalog.shared.own-folder")
local ownFolder = ____own_2Dfolder.ownFolder
local function toFinding(____bindingPattern0)
    local message
    local rule
    local column
    local line
    line = ____bindingPattern0.line
    column = ____bindingPattern0.column
    rule = ____bindingPattern0.rule
    message = ____bindingPattern0.message
    return rule == "" and ({line = line, column = column, message = message, severity = 1}) or ({line = line, column = column, message = message, code = rule})
end
____exports.default = {
    meta = {description = "Checks Kotlin's style.", url = "https://pinterest.github.io/ktlint/", filetypes = {"kotlin"}},
    command = "ktlint",
    args = {"--reporter=json", "--stdin"},
    added_args = function(_self, ctx) return ifSupported(ctx, {"--help"}, "--stdin-path", "$FILENAME") end,
    stream = "stderr",
    cwd = ownFolder,
    default_config = {flag = "--editorconfig=", names = {".editorconfig"}},
    executes_code = false,
    positions = {unit = "utf16"},
    parser = fromJson(function(report) return __TS__ArrayFlatMap(
        report,
        function(____, ____bindingPattern0)
            local errors
            errors = ____bindingPattern0.errors
            return collect(errors, toFinding)
        end
    ) end),
    auto = __TS__ObjectAssign({commands = {"ktlint"}}, KTLINT_SETUP)
}
return ____exports
