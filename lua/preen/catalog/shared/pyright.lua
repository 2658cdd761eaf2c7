-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ownPaths = ____ignore_2Dlists.ownPaths
local pythonKeys = ____ignore_2Dlists.pythonKeys
local SECTIONS = {"tool.pyright", "tool.basedpyright"}
local ____array_0 = __TS__SparseArrayNew(unpack(VIRTUALENV_BIN))
__TS__SparseArrayPush(
    ____array_0,
    unpack(NODE_BIN)
)
____exports.pyrightFamily = {
    stdin = false,
    local_dirs = {__TS__SparseArraySpread(____array_0)},
    root_markers = {"pyrightconfig.json", "pyproject.toml"},
    default_config = {flag = "--project", names = {"pyrightconfig.json", {file = "pyproject.toml", pattern = "%[tool%.%l*pyright[%].]"}}},
    ignore_lists = {
        {files = {"pyrightconfig.json"}, keys = {"exclude", "ignore"}, syntax = "glob"},
        {
            files = {"pyproject.toml"},
            keys = pythonKeys(SECTIONS, {"exclude", "ignore"}),
            syntax = "glob"
        },
        ownPaths({"pyrightconfig.json"}, {"include"}),
        ownPaths(
            {"pyproject.toml"},
            pythonKeys(SECTIONS, {"include"})
        )
    },
    executes_code = true,
    positions = {unit = "utf16", base = 0, line_base = 0, bom = "counted"},
    parser = fromFields({
        items = "generalDiagnostics",
        file = "file",
        line = "range.start.line",
        column = "range.start.character",
        end_line = "range.end.line",
        end_column = "range.end.character",
        severity = "severity",
        code = "rule",
        message = "message"
    })
}
return ____exports
