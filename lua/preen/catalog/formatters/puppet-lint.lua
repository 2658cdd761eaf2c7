-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Rewrites Puppet manifests to follow the style guide.", url = "https://github.com/puppetlabs/puppet-lint", filetypes = {"puppet"}},
    command = "puppet-lint",
    args = {"--fix", "$FILENAME"},
    stdin = false,
    exit_codes = {0, 1},
    default_config = {flag = "--config", names = {".puppet-lint.rc"}},
    executes_code = {".puppet-lint.rc"},
    changes = "content"
}
return ____exports
