-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
local CONFIG_NAMES = {".php-cs-fixer.php", ".php-cs-fixer.dist.php"}
local ____temp_1 = {description = "Rewrites PHP to follow a coding standard.", url = "https://github.com/PHP-CS-Fixer/PHP-CS-Fixer", filetypes = {"php"}}
local ____temp_2 = {"fix", "--no-interaction", "$FILENAME"}
local ____temp_3 = {
    "tools/php-cs-fixer/vendor/bin",
    unpack(COMPOSER_BIN)
}
local ____array_0 = __TS__SparseArrayNew(unpack(CONFIG_NAMES))
__TS__SparseArrayPush(____array_0, "composer.json")
____exports.default = {
    meta = ____temp_1,
    command = "php-cs-fixer",
    args = ____temp_2,
    stdin = false,
    local_dirs = ____temp_3,
    root_markers = {__TS__SparseArraySpread(____array_0)},
    default_config = {flag = "--config=", position = 1, names = CONFIG_NAMES},
    executes_code = CONFIG_NAMES,
    changes = "content",
    auto = {
        order = 1,
        commands = {"php-cs-fixer fix", "php-cs-fixer check"},
        hooks = {"php-cs-fixer"},
        configs = {".php-cs-fixer.php", ".php-cs-fixer.dist.php"},
        packages = {"composer:friendsofphp/php-cs-fixer"},
        paths = {{files = {".php-cs-fixer.php", ".php-cs-fixer.dist.php"}, only = {{pattern = "%->in(%b())"}}, except = {{pattern = "%->exclude(%b())"}, {pattern = "%->notPath(%b())"}, {pattern = "%->notName(%b())"}}, syntax = "names"}},
        flags = {files = {"--config"}}
    }
}
return ____exports
