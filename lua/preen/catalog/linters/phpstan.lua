-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local splitText = ____lines.splitText
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local fromConfigFolder = ____ignore_2Dlists.fromConfigFolder
local ownPaths = ____ignore_2Dlists.ownPaths
local CONFIG_FILES = {"phpstan.neon", "phpstan.neon.dist", "phpstan.dist.neon"}
local CONFIG_NAMES = {"phpstan.neon*", ".phpstan.neon*", "phpstan.dist.neon", ".phpstan.dist.neon"}
local function findingsIn(key, messages)
    local file = string.gsub(key, " %(in context of .*%)$", "")
    return collect(
        messages,
        function(____bindingPattern0)
            local tip
            local identifier
            local line
            local message
            message = ____bindingPattern0.message
            line = ____bindingPattern0.line
            identifier = ____bindingPattern0.identifier
            tip = ____bindingPattern0.tip
            return {file = file, line = line, code = identifier, message = tip == nil and message or (message .. "\n") .. tip}
        end
    )
end
local function pathsUnder(key)
    return function(config)
        local paths = {}
        local rest = string.match(config, ("\n" .. key) .. "!?:[^\n]*(.*)")
        if rest == nil then
            rest = ""
        end
        for ____, line in ipairs(splitText(rest)) do
            local item = string.match(line, "^%s*%-%s+[\"']?([^%s\"']+)")
            if item ~= nil then
                __TS__ArrayPushArray(
                    paths,
                    fromConfigFolder((string.gsub((string.gsub(item, "^%./", "")), "/$", "")))
                )
            elseif matches(line, "^%s*[^%s#]") and not matches(line, "^%s*analyse%a*:") then
                break
            end
        end
        return paths
    end
end
local function analysedPaths(config)
    local indent = string.match(config, "parameters:%s*\n([ \t]+)")
    return indent == nil and ({}) or pathsUnder(indent .. "paths")(config)
end
local ____temp_5 = {description = "Finds type errors and bugs in PHP.", url = "https://phpstan.org/", filetypes = {"php"}}
local ____temp_6 = {"analyze", "--error-format=json", "--no-progress", "$FILENAME"}
local ____COMPOSER_BIN_7 = COMPOSER_BIN
local ____array_0 = __TS__SparseArrayNew(unpack(CONFIG_NAMES))
__TS__SparseArrayPush(____array_0, "composer.json")
____exports.default = {
    meta = ____temp_5,
    command = "phpstan",
    args = ____temp_6,
    stdin = false,
    local_dirs = ____COMPOSER_BIN_7,
    root_markers = {__TS__SparseArraySpread(____array_0)},
    default_config = {flag = "--configuration=", position = 1, names = CONFIG_NAMES},
    ignore_lists = {
        {
            files = CONFIG_FILES,
            read = pathsUnder("%s*excludePaths"),
            syntax = "fnmatch"
        },
        ownPaths(CONFIG_FILES, nil, analysedPaths)
    },
    skip_lines = {"No files found to analyse"},
    executes_code = true,
    positions = {},
    severity = 1,
    rule_url = "https://phpstan.org/error-identifiers/%s",
    parser = fromJson(function(____bindingPattern0)
        local files
        files = ____bindingPattern0.files
        return __TS__ArrayFlatMap(
            __TS__ObjectKeys(files),
            function(____, key)
                local ____findingsIn_4 = findingsIn
                local ____key_3 = key
                local ____opt_1 = files[key]
                return ____findingsIn_4(____key_3, ____opt_1 and ____opt_1.messages)
            end
        )
    end),
    paths = {instead_of = {"$FILENAME"}, project = {}},
    auto = {commands = {"phpstan analyse", "phpstan analyze", "phpstan"}, configs = CONFIG_FILES, packages = {"composer:phpstan/phpstan"}}
}
return ____exports
