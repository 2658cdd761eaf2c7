-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
local CONFIG_NAMES = {".twig-cs-fixer.php", ".twig-cs-fixer.dist.php"}
local ____temp_1 = {description = "Rewrites Twig templates to follow a coding standard.", url = "https://github.com/VincentLanglet/Twig-CS-Fixer", filetypes = {"twig"}}
local ____temp_2 = {
    "lint",
    "$FILENAME",
    "--fix",
    "--no-cache",
    "--no-interaction"
}
local ____temp_3 = {0, 1}
local ____temp_4 = {"File is invalid: ", "Unable to %l+ file: "}
local ____COMPOSER_BIN_5 = COMPOSER_BIN
local ____array_0 = __TS__SparseArrayNew(unpack(CONFIG_NAMES))
__TS__SparseArrayPush(____array_0, "composer.json")
____exports.default = {
    meta = ____temp_1,
    command = "twig-cs-fixer",
    args = ____temp_2,
    exit_codes = ____temp_3,
    error_lines = ____temp_4,
    stdin = false,
    local_dirs = ____COMPOSER_BIN_5,
    root_markers = {__TS__SparseArraySpread(____array_0)},
    default_config = {flag = "--config=", position = 1, names = CONFIG_NAMES},
    executes_code = CONFIG_NAMES,
    changes = "content"
}
return ____exports
