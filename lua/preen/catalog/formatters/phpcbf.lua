-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
local ____phpcs_2Druleset = require("preen.catalog.shared.phpcs-ruleset")
local excludePatterns = ____phpcs_2Druleset.excludePatterns
local RULESET_NAMES = ____phpcs_2Druleset.RULESET_NAMES
local ____copies = require("preen.tool.copies")
local isConfigured = ____copies.isConfigured
local ____temp_1 = {description = "Applies PHP_CodeSniffer's fixes.", url = "https://github.com/PHPCSStandards/PHP_CodeSniffer", filetypes = {"php"}}
local ____temp_2 = {"$FILENAME"}
local ____temp_3 = {0, 1, 2}
local ____COMPOSER_BIN_4 = COMPOSER_BIN
local ____temp_5 = {flag = "--standard=", names = RULESET_NAMES}
local ____temp_6 = {{files = RULESET_NAMES, read = excludePatterns, syntax = "regex-rooted"}}
local function ____temp_7(____self, ctx)
    return isConfigured(____self, ctx)
end
local ____array_0 = __TS__SparseArrayNew(unpack(RULESET_NAMES))
__TS__SparseArrayPush(____array_0, "PHP/CodeSniffer/autoload.php")
____exports.default = {
    meta = ____temp_1,
    command = "phpcbf",
    args = ____temp_2,
    stdin = false,
    tmpfile_format = "preen.$RANDOM.$FILENAME",
    exit_codes = ____temp_3,
    local_dirs = ____COMPOSER_BIN_4,
    default_config = ____temp_5,
    ignore_lists = ____temp_6,
    real_path = ____temp_7,
    executes_code = {__TS__SparseArraySpread(____array_0)},
    changes = "content",
    auto = {
        order = 2,
        commands = {"phpcbf"},
        fixes_for = "phpcs",
        configs = {"phpcs.xml", ".phpcs.xml", "phpcs.xml.dist", ".phpcs.xml.dist"},
        flags = {files = {"--standard"}}
    }
}
return ____exports
