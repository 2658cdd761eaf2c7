-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
local CONFIG_NAMES = __TS__ArrayFlatMap(
    {"mago", "mago.dist"},
    function(____, name) return __TS__ArrayMap(
        {"toml", "yaml", "yml", "json"},
        function(____, extension) return (name .. ".") .. extension end
    ) end
)
function ____exports.magoExclusions(section)
    return {{files = CONFIG_NAMES, keys = {"source.excludes", section .. ".excludes"}, syntax = "fnmatch"}}
end
____exports.magoProgram = {command = "mago", local_dirs = COMPOSER_BIN, default_config = {flag = "--config", names = CONFIG_NAMES}, flags = {global = {"--workspace", "--php-version", "--threads", "--colors"}}}
return ____exports
