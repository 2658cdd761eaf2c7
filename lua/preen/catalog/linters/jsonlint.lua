-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
local packageKey = ____code_2Dsigns.packageKey
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____temp_1 = {description = "Checks JSON's syntax.", url = "https://github.com/zaach/jsonlint", install = "npm install -g jsonlint", filetypes = {"json"}}
local ____temp_2 = {"--compact"}
local ____NODE_BIN_3 = NODE_BIN
local ____array_0 = __TS__SparseArrayNew(
    ".jsonlintrc.*js",
    ".jsonlintrc.ts",
    "jsonlint.config.*",
    ".config/jsonlintrc*",
    ".config/config.*",
    packageKey("cosmiconfig"),
    unpack(naming({".jsonlintrc*", "package.json"}, "%$import"))
)
__TS__SparseArrayPush(
    ____array_0,
    unpack(naming({"package.yaml"}, "cosmiconfig", "%$import"))
)
____exports.default = {
    meta = ____temp_1,
    command = "jsonlint",
    args = ____temp_2,
    stream = "stderr",
    local_dirs = ____NODE_BIN_3,
    executes_code = {__TS__SparseArraySpread(____array_0)},
    positions = {unit = "utf16", base = 0},
    severity = 1,
    parser = fromPattern("line (%d+), col (%d+), (.+)$", {"line", "column", "message"})
}
return ____exports
