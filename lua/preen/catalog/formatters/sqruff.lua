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
local OWN_CONFIGS = {".sqruff", ".sqruff.ini", "sqruff.toml", ".sqlfluff"}
local ____temp_4 = {description = "Applies the fixes of the sqruff SQL linter.", url = "https://github.com/quarylabs/sqruff", install = "pipx install sqruff", filetypes = {"sql"}}
local function ____temp_5(_self, ctx)
    local ____array_0 = __TS__SparseArrayNew(
        "fix",
        unpack(ifSupported(ctx, {"--help"}, "--stdin-filename", "$FILENAME"))
    )
    __TS__SparseArrayPush(____array_0, "-")
    return {__TS__SparseArraySpread(____array_0)}
end
local ____withoutExtraNewline_6 = withoutExtraNewline
local ____temp_7 = {0, 1}
local ____VIRTUALENV_BIN_8 = VIRTUALENV_BIN
local ____array_1 = __TS__SparseArrayNew(unpack(OWN_CONFIGS))
__TS__SparseArrayPush(____array_1, {file = "pyproject.toml", pattern = "%[tool%.sqruff[%].]"})
local ____temp_9 = {
    flag = "--config",
    names = {__TS__SparseArraySpread(____array_1)}
}
local ____temp_10 = {"Unparsable section"}
local ____temp_11 = {ignoreFile(".sqruffignore", "--disregard-sqruffignores")}
local ____naming_3 = naming
local ____array_2 = __TS__SparseArrayNew(unpack(OWN_CONFIGS))
__TS__SparseArrayPush(____array_2, "pyproject.toml")
____exports.default = {
    meta = ____temp_4,
    command = "sqruff",
    args = ____temp_5,
    read_output = ____withoutExtraNewline_6,
    exit_codes = ____temp_7,
    local_dirs = ____VIRTUALENV_BIN_8,
    default_config = ____temp_9,
    error_lines = ____temp_10,
    ignore_lists = ____temp_11,
    executes_code = ____naming_3(
        {__TS__SparseArraySpread(____array_2)},
        "templater"
    ),
    changes = "content"
}
return ____exports
