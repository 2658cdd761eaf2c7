-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
____exports.default = {
    meta = {description = "Applies the fixes of PHP Insights' quality checks.", url = "https://github.com/nunomaduro/phpinsights", filetypes = {"php"}},
    command = "phpinsights",
    args = {"fix", "$FILENAME", "--no-interaction", "--quiet"},
    stdin = false,
    local_dirs = COMPOSER_BIN,
    default_config = {flag = "--config-path=", position = 1, names = {"phpinsights.php"}},
    executes_code = true,
    changes = "content"
}
return ____exports
