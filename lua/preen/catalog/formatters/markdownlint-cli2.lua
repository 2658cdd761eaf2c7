-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local mutingKey = ____muted_2Dsettings.mutingKey
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____config_2Droots = require("preen.catalog.shared.config-roots")
local outermostConfig = ____config_2Droots.outermostConfig
local PACKAGE_CONFIG = {file = "package.json", pattern = "\"markdownlint%-cli2\"%s*:%s*{"}
local COMMENTED_PACKAGE_CONFIG = {file = "package.json", pattern = "\"markdownlint%-cli2\"[%s:]*/"}
____exports.default = {
    meta = {description = "Applies markdownlint's fixes, with a config for each folder.", url = "https://github.com/DavidAnson/markdownlint-cli2", install = "npm install -g markdownlint-cli2", filetypes = {"markdown"}},
    command = "markdownlint-cli2",
    args = {"--fix", "--no-globs", ":$FILENAME"},
    stdin = false,
    exit_codes = {0, 1},
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", names = {".markdownlint-cli2.*", ".markdownlint.*", PACKAGE_CONFIG}},
    preferred_root = outermostConfig(),
    ignore_lists = {{files = {".markdownlint-cli2.jsonc", ".markdownlint-cli2.yaml", "package.json"}, keys = {"ignores", "markdownlint-cli2.ignores"}, syntax = "glob"}},
    muted_settings = mutingKey({".markdownlint-cli2.*", "package.json"}, "outputFormatters"),
    executes_code = {
        ".markdownlint-cli2.*",
        ".markdownlint.cjs",
        ".markdownlint.mjs",
        PACKAGE_CONFIG,
        COMMENTED_PACKAGE_CONFIG
    },
    changes = "content",
    paths = {instead_of = {"--fix", ":$FILENAME"}, failed = {"^%S.-:%d+"}, unless = {{file = ".markdownlint-cli2.*", pattern = "%f[%w]fix%f[%W]"}, {file = "package.json", pattern = "\"fix\"%s*:%s*true"}}}
}
return ____exports
