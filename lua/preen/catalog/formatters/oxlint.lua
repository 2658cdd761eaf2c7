-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
local ____array_0 = __TS__SparseArrayNew(unpack(SCRIPT_FILETYPES))
__TS__SparseArrayPush(____array_0, "vue", "svelte", "astro")
____exports.default = {
    meta = {
        description = "Applies Oxlint's safe fixes.",
        url = "https://oxc.rs/docs/guide/usage/linter",
        install = "npm install -g oxlint",
        filetypes = {__TS__SparseArraySpread(____array_0)}
    },
    command = "oxlint",
    args = {"--fix", "$FILENAME"},
    stdin = false,
    exit_codes = {0, 1},
    error_lines = {"^x %u", "^× %u", "^Failed to "},
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", names = {".oxlintrc.json", ".oxlintrc.jsonc", "oxlint.config.*"}},
    ignore_lists = {
        ignoreFile(".eslintignore", "--ignore-path", "--no-ignore"),
        {
            files = {".oxlintrc.json", ".oxlintrc.jsonc"},
            keys = {"ignorePatterns"},
            syntax = "gitignore",
            scope = "nearest",
            unless_flags = {"--no-ignore"}
        }
    },
    executes_code = {
        "oxlint.config.*",
        "vite.config.*",
        unpack(naming(
            {".oxlintrc.*"},
            "jsPlugins",
            "extends",
            "typeAware",
            "typeCheck"
        ))
    },
    changes = "content"
}
return ____exports
