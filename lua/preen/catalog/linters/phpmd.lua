-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
local function findingOf(____bindingPattern0)
    local url
    local priority
    local rule
    local description
    local beginLine
    beginLine = ____bindingPattern0.beginLine
    description = ____bindingPattern0.description
    rule = ____bindingPattern0.rule
    priority = ____bindingPattern0.priority
    url = ____bindingPattern0.externalInfoUrl
    return {
        line = beginLine,
        text = (string.match(description, "%$[%w_]+")),
        severity = priority,
        code = rule,
        message = description,
        url = url ~= nil and vim.startswith(url, "http") and url or nil
    }
end
local function parseErrorOf(text)
    local message, line = string.match(text, "^([^\n]-), line: (%d+)")
    return {
        line = tonumber(line),
        severity = "error",
        message = message or (string.match(text, "^[^\n]*")) or text
    }
end
local ____temp_2 = {description = "Finds unused, overcomplicated and badly named PHP code.", url = "https://phpmd.org/", filetypes = {"php"}}
local ____temp_3 = {"-", "json", "cleancode,codesize,controversial,design,naming,unusedcode"}
local ____temp_4 = {0, 2, 3}
local ____COMPOSER_BIN_5 = COMPOSER_BIN
local ____temp_6 = {"composer.json"}
local ____array_0 = __TS__SparseArrayNew(unpack(naming({
    "cleancode",
    "codesize",
    "controversial",
    "design",
    "naming",
    "unusedcode"
}, ".")))
__TS__SparseArrayPush(
    ____array_0,
    "pdepend.xml*",
    "pdepend.yml*",
    "pdepend.php*",
    "phpmd.php*",
    ".phpmd.php",
    unpack(naming({"*phpmd.*ml*", "*phpmd.json*"}, "bootstrap", "%.php"))
)
____exports.default = {
    meta = ____temp_2,
    command = "phpmd",
    args = ____temp_3,
    exit_codes = ____temp_4,
    local_dirs = ____COMPOSER_BIN_5,
    root_markers = ____temp_6,
    executes_code = {__TS__SparseArraySpread(____array_0)},
    positions = {},
    severities = {
        [1] = 1,
        [2] = 2,
        [3] = 2,
        [4] = 3,
        [5] = 4
    },
    parser = fromJson(function(____bindingPattern0)
        local errors
        local files
        files = ____bindingPattern0.files
        errors = ____bindingPattern0.errors
        local ____array_1 = __TS__SparseArrayNew(unpack(__TS__ArrayFlatMap(
            files,
            function(____, ____bindingPattern0)
                local violations
                violations = ____bindingPattern0.violations
                return collect(violations, findingOf)
            end
        )))
        __TS__SparseArrayPush(
            ____array_1,
            unpack(collect(
                errors,
                function(____bindingPattern0)
                    local message
                    message = ____bindingPattern0.message
                    return parseErrorOf(message)
                end
            ))
        )
        return {__TS__SparseArraySpread(____array_1)}
    end)
}
return ____exports
