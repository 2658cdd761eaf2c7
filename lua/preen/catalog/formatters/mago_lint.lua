-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
____exports.default = {
    meta = {description = "Applies the safe fixes of Mago's PHP linter, then formats.", url = "https://github.com/carthage-software/mago", filetypes = {"php"}},
    command = "mago",
    args = {"lint", "--fix", "--format-after-fix", "$FILENAME"},
    stdin = false,
    local_dirs = COMPOSER_BIN,
    default_config = {flag = "--config", names = {
        "mago.toml",
        "mago.yaml",
        "mago.yml",
        "mago.json",
        "mago.dist.*"
    }},
    flags = {global = {"--workspace", "--php-version", "--threads", "--colors"}},
    executes_code = naming({"mago.*"}, "hosts", "extends"),
    changes = "content"
}
return ____exports
