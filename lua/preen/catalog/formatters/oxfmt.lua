-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____prettier = require("preen.catalog.shared.prettier")
local PRETTIER_IGNORE = ____prettier.PRETTIER_IGNORE
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
local ____array_0 = __TS__SparseArrayNew(unpack(SCRIPT_FILETYPES))
__TS__SparseArrayPush(
    ____array_0,
    "json",
    "jsonc",
    "css",
    "scss",
    "less",
    "html",
    "vue",
    "markdown",
    "yaml",
    "toml",
    "graphql"
)
____exports.default = {
    meta = {
        description = "Formats JavaScript, TypeScript and other web languages in Prettier's style.",
        url = "https://oxc.rs/docs/guide/usage/formatter",
        install = "npm install -g oxfmt",
        filetypes = {__TS__SparseArraySpread(____array_0)}
    },
    command = "oxfmt",
    args = {"--stdin-filepath", "$FILENAME"},
    in_place_flags = {["--stdin-filepath"] = {"--write"}},
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", names = {".oxfmtrc.json", ".oxfmtrc.jsonc", "oxfmt.config.*"}},
    ignore_lists = {PRETTIER_IGNORE, {files = {".oxfmtrc.json", ".oxfmtrc.jsonc"}, keys = {"ignorePatterns"}, syntax = "gitignore", scope = "nearest"}},
    executes_code = {"oxfmt.config.*", "vite.config.*", {file = ".oxfmtrc.*", pattern = "Tailwind"}},
    side_effect_free = true,
    changes = "layout",
    paths = {instead_of = {"--stdin-filepath", "$FILENAME"}, args = {"--list-different"}, changed = {"^(%S+%.%w+)$"}, write_args = {"--write"}},
    auto = {
        order = -1,
        commands = {"oxfmt"},
        configs = {".oxfmtrc.json", ".oxfmtrc.jsonc", "oxfmt.config.*"},
        packages = {"npm:oxfmt"},
        flags = {files = {"-c", "--config"}, ignore_files = {"--ignore-path"}}
    }
}
return ____exports
