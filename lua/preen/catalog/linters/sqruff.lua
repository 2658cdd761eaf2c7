-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____sqruff = require("preen.catalog.formatters.sqruff")
local formatter = ____sqruff.default
local ____if_2Dsupported = require("preen.catalog.shared.if-supported")
local ifSupported = ____if_2Dsupported.ifSupported
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks the style of SQL, with native versions of SQLFluff rules.", url = "https://github.com/quarylabs/sqruff", install = "pipx install sqruff", filetypes = {"sql"}}},
    sameProgramAs(formatter),
    {
        args = function(_self, ctx)
            local ____array_0 = __TS__SparseArrayNew(
                "lint",
                "--format=json",
                unpack(ifSupported(ctx, {"--help"}, "--stdin-filename", "$FILENAME"))
            )
            __TS__SparseArrayPush(____array_0, "-")
            return {__TS__SparseArraySpread(____array_0)}
        end,
        positions = {unit = "codepoint"},
        parser = fromFields({
            items = "*",
            line = "range.start.line",
            column = "range.start.character",
            severity = "severity",
            code = "code",
            message = "message"
        })
    }
)
return ____exports
