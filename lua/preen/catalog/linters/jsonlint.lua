-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local mutingKey = ____muted_2Dsettings.mutingKey
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
local packageKey = ____code_2Dsigns.packageKey
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local FORK_CONFIGS = {".jsonlintrc*", "jsonlint.config.*", ".config/jsonlintrc*"}
local ____temp_4 = {description = "Checks JSON's syntax.", url = "https://github.com/zaach/jsonlint", install = "npm install -g jsonlint", filetypes = {"json"}}
local ____temp_5 = {"--compact"}
local ____NODE_BIN_6 = NODE_BIN
local ____array_0 = __TS__SparseArrayNew(unpack(FORK_CONFIGS))
__TS__SparseArrayPush(____array_0, {file = "package.json", pattern = "\"jsonlint\"%s*:%s*{"})
local ____temp_7 = {__TS__SparseArraySpread(____array_0)}
local ____mutingKey_2 = mutingKey
local ____array_1 = __TS__SparseArrayNew(unpack(FORK_CONFIGS))
__TS__SparseArrayPush(____array_1, "package.json")
local ____mutingKey_2_result_8 = ____mutingKey_2(
    {__TS__SparseArraySpread(____array_1)},
    "patterns"
)
local ____array_3 = __TS__SparseArrayNew(
    ".jsonlintrc.*js",
    ".jsonlintrc.ts",
    "jsonlint.config.*",
    ".config/jsonlintrc*",
    ".config/config.*",
    packageKey("cosmiconfig"),
    unpack(naming({".jsonlintrc*", "package.json"}, "%$import"))
)
__TS__SparseArrayPush(
    ____array_3,
    unpack(naming({"package.yaml"}, "cosmiconfig", "%$import"))
)
____exports.default = {
    meta = ____temp_4,
    command = "jsonlint",
    args = ____temp_5,
    stream = "stderr",
    local_dirs = ____NODE_BIN_6,
    root_markers = ____temp_7,
    muted_settings = ____mutingKey_2_result_8,
    executes_code = {__TS__SparseArraySpread(____array_3)},
    positions = {unit = "utf16", base = 0},
    severity = 1,
    parser = fromPattern("line (%d+), col (%d+), (.+)$", {"line", "column", "message"})
}
return ____exports
