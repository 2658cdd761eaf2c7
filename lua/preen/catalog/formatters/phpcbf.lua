-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
local ____phpcs_2Druleset = require("preen.catalog.shared.phpcs-ruleset")
local excludePatterns = ____phpcs_2Druleset.excludePatterns
local RULESET_NAMES = ____phpcs_2Druleset.RULESET_NAMES
local ____copies = require("preen.tool.copies")
local isConfigured = ____copies.isConfigured
____exports.default = {
    meta = {description = "Applies PHP_CodeSniffer's fixes.", url = "https://github.com/PHPCSStandards/PHP_CodeSniffer", filetypes = {"php"}},
    command = "phpcbf",
    args = {"$FILENAME"},
    stdin = false,
    tmpfile_format = "preen.$RANDOM.$FILENAME",
    exit_codes = {0, 1, 2},
    local_dirs = COMPOSER_BIN,
    default_config = {flag = "--standard=", names = RULESET_NAMES},
    ignore_lists = {{files = RULESET_NAMES, read = excludePatterns, syntax = "regex-rooted"}},
    real_path = function(____self, ctx) return isConfigured(____self, ctx) end,
    executes_code = RULESET_NAMES,
    changes = "content",
    auto = {order = 2, commands = {"phpcbf"}, configs = {"phpcs.xml", ".phpcs.xml", "phpcs.xml.dist", ".phpcs.xml.dist"}, flags = {files = {"--standard"}}}
}
return ____exports
