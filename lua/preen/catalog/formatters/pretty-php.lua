-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
local ____json = require("preen.util.json")
local decodeJson = ____json.decodeJson
local CONFIG_NAMES = {".prettyphp", "prettyphp.json"}
local function excludedPaths(config)
    local settings = decodeJson(config)
    local ____temp_0
    if type(settings) == "table" then
        ____temp_0 = settings
    else
        ____temp_0 = {}
    end
    local exclude = ____temp_0.exclude
    local ____, regex = string.match(
        type(exclude) == "string" and exclude or "",
        "^(%p)(.+)%1$"
    )
    return regex == nil and ({}) or ({regex})
end
____exports.default = {
    meta = {description = "Formats PHP with few options.", url = "https://github.com/lkrms/pretty-php", filetypes = {"php"}},
    command = "pretty-php",
    args = {"$FILENAME"},
    stdin = false,
    local_dirs = COMPOSER_BIN,
    root_markers = CONFIG_NAMES,
    ignore_lists = {{files = CONFIG_NAMES, read = excludedPaths, syntax = "regex-rooted"}},
    executes_code = false,
    changes = "layout"
}
return ____exports
