-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local fromConfigFolder = ____ignore_2Dlists.fromConfigFolder
local ownPaths = ____ignore_2Dlists.ownPaths
local stringsAt = ____ignore_2Dlists.stringsAt
local CONFIG_NAMES = {".php-cs-fixer.php", ".php-cs-fixer.dist.php"}
local ____temp_2 = {description = "Rewrites PHP to follow a coding standard.", url = "https://github.com/PHP-CS-Fixer/PHP-CS-Fixer", filetypes = {"php"}}
local ____temp_3 = {"fix", "--no-interaction", "--using-cache=no", "$FILENAME"}
local ____temp_4 = {
    "tools/php-cs-fixer/vendor/bin",
    unpack(COMPOSER_BIN)
}
local ____array_0 = __TS__SparseArrayNew(unpack(CONFIG_NAMES))
__TS__SparseArrayPush(____array_0, "composer.json")
local ____temp_5 = {__TS__SparseArraySpread(____array_0)}
local ____temp_6 = {flag = "--config=", position = 1, names = CONFIG_NAMES}
local ____array_1 = __TS__SparseArrayNew(unpack(CONFIG_NAMES))
__TS__SparseArrayPush(____array_1, ".php_cs", ".php_cs.dist")
____exports.default = {
    meta = ____temp_2,
    command = "php-cs-fixer",
    args = ____temp_3,
    stdin = false,
    local_dirs = ____temp_4,
    root_markers = ____temp_5,
    default_config = ____temp_6,
    executes_code = {__TS__SparseArraySpread(____array_1)},
    changes = "content",
    ignore_lists = {
        {
            files = CONFIG_NAMES,
            read = stringsAt({"%->exclude(%b())", "%->notPath(%b())", "%->notName(%b())"}),
            syntax = "gitignore"
        },
        ownPaths(
            CONFIG_NAMES,
            nil,
            stringsAt(
                {"%->in(%b())"},
                function(path) return fromConfigFolder((string.gsub(path, "^/", "./"))) end
            )
        )
    },
    auto = {
        order = 1,
        commands = {"php-cs-fixer fix", "php-cs-fixer check"},
        hooks = {"php-cs-fixer"},
        configs = {".php-cs-fixer.php", ".php-cs-fixer.dist.php"},
        packages = {"composer:friendsofphp/php-cs-fixer"},
        flags = {files = {"--config"}}
    }
}
return ____exports
