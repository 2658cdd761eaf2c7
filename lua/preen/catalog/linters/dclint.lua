-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
local packageKey = ____code_2Dsigns.packageKey
local ____temp_1 = {description = "Checks Docker Compose files.", url = "https://github.com/zavoloklom/docker-compose-linter", install = "npm install -g dclint", filetypes = {"yaml.docker-compose", "yaml"}}
local ____temp_2 = {"$FILENAME"}
local ____NODE_BIN_3 = NODE_BIN
local ____temp_4 = {flag = "--config", names = {".dclintrc", ".dclintrc.*", "dclint.config.*"}}
local ____temp_5 = {{files = {".dclintrc", ".dclintrc.json", ".dclintrc.yaml", ".dclintrc.yml"}, keys = {"exclude"}, syntax = "glob"}}
local ____array_0 = __TS__SparseArrayNew(
    packageKey("dclint"),
    packageKey("cosmiconfig"),
    unpack(naming({"package.json"}, "%$import"))
)
__TS__SparseArrayPush(
    ____array_0,
    unpack(naming({"package.yaml"}, "cosmiconfig", "%$import"))
)
__TS__SparseArrayPush(
    ____array_0,
    "dclint.config.*",
    ".dclintrc.*js",
    ".dclintrc.ts",
    {file = ".dclintrc*", pattern = "%$import"},
    ".config"
)
____exports.default = {
    meta = ____temp_1,
    command = "dclint",
    args = ____temp_2,
    stdin = false,
    local_dirs = ____NODE_BIN_3,
    default_config = ____temp_4,
    ignore_lists = ____temp_5,
    executes_code = {__TS__SparseArraySpread(____array_0)},
    positions = {},
    parser = fromPattern(
        "^%s+(%d+):%d+%s+(%a+)%s+(.-)%s%s+(%S+)$",
        {"line", "severity", "message", "code"},
        namedBy("the image \"(.-)\"", "port \"(.-)\"")
    )
}
return ____exports
