-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local packageKey = ____code_2Dsigns.packageKey
____exports.default = {
    meta = {description = "Checks Docker Compose files.", url = "https://github.com/zavoloklom/docker-compose-linter", install = "npm install -g dclint", filetypes = {"yaml.docker-compose", "yaml"}},
    command = "dclint",
    args = {"$FILENAME"},
    stdin = false,
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", names = {".dclintrc", ".dclintrc.*", "dclint.config.*"}},
    executes_code = {
        packageKey("dclint"),
        "dclint.config.*",
        ".dclintrc.*js",
        ".dclintrc.ts",
        {file = ".dclintrc*", pattern = "%$import"},
        ".config"
    },
    positions = {},
    parser = fromPattern(
        "^%s+(%d+):%d+%s+(%a+)%s+(.-)%s%s+(%S+)$",
        {"line", "severity", "message", "code"},
        namedBy("the image \"(.-)\"", "port \"(.-)\"")
    )
}
return ____exports
