-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
local function ignoredPaths(options)
    return commaSeparated((string.match("\n" .. options, "\n%s*%-%-ignore%-paths[= ]([^\n]*)")) or "")
end
____exports.default = {
    meta = {description = "Rewrites Puppet manifests to follow the style guide.", url = "https://github.com/puppetlabs/puppet-lint", filetypes = {"puppet"}},
    command = "puppet-lint",
    args = {"--fix", "$FILENAME"},
    stdin = false,
    exit_codes = {0, 1},
    error_lines = {"ERROR: Syntax error"},
    default_config = {flag = "--config", names = {".puppet-lint.rc"}},
    ignore_lists = {{files = {".puppet-lint.rc"}, read = ignoredPaths, syntax = "fnmatch"}},
    executes_code = {".puppet-lint.rc"},
    changes = "content"
}
return ____exports
