-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____if_2Dsupported = require("preen.catalog.shared.if-supported")
local ifSupported = ____if_2Dsupported.ifSupported
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____printed_2Dtext = require("preen.catalog.shared.printed-text")
local withoutExtraNewline = ____printed_2Dtext.withoutExtraNewline
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
____exports.default = {
    meta = {description = "Applies the fixes of the sqruff SQL linter.", url = "https://github.com/quarylabs/sqruff", install = "pipx install sqruff", filetypes = {"sql"}},
    command = "sqruff",
    args = function(_self, ctx)
        local ____array_0 = __TS__SparseArrayNew(
            "fix",
            unpack(ifSupported(ctx, {"--help"}, "--stdin-filename", "$FILENAME"))
        )
        __TS__SparseArrayPush(____array_0, "-")
        return {__TS__SparseArraySpread(____array_0)}
    end,
    read_output = withoutExtraNewline,
    exit_codes = {0, 1},
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config", names = {".sqruff"}},
    error_lines = {"Unparsable section"},
    ignore_lists = {ignoreFile(".sqruffignore", "--disregard-sqruffignores")},
    executes_code = naming({
        ".sqruff",
        ".sqruff.ini",
        "sqruff.toml",
        ".sqlfluff",
        "pyproject.toml"
    }, "templater"),
    changes = "content"
}
return ____exports
