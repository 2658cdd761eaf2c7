-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____new_2Dfolder = require("preen.catalog.shared.new-folder")
local nameInExistingFolder = ____new_2Dfolder.nameInExistingFolder
local CONFIG_NAMES = {"dprint.json", ".dprint.json", "dprint.jsonc", ".dprint.jsonc"}
____exports.default = {
    meta = {description = "Formats many languages through plugins.", url = "https://github.com/dprint/dprint", install = "npm install -g dprint", filetypes = {
        "javascript",
        "javascriptreact",
        "typescript",
        "typescriptreact",
        "json",
        "jsonc",
        "markdown",
        "toml",
        "dockerfile"
    }},
    command = "dprint",
    args = function(_self, ctx) return {
        "fmt",
        "--stdin",
        nameInExistingFolder(ctx)
    } end,
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", position = 1, names = CONFIG_NAMES},
    ignore_lists = {{files = CONFIG_NAMES, keys = {"excludes"}, syntax = "gitignore", scope = "nearest"}},
    executes_code = true,
    changes = "content",
    paths = {instead_of = {"fmt", "--stdin", "$FILENAME"}, args = {"check", "--list-different", "--allow-no-files"}, changed = {"^(%S+%.%w+)$"}, write_args = {"fmt"}},
    auto = {
        order = -1,
        filetypes = {
            "javascript",
            "javascriptreact",
            "typescript",
            "typescriptreact",
            "json",
            "jsonc",
            "markdown",
            "toml",
            "dockerfile",
            "yaml",
            "css",
            "scss",
            "less",
            "html",
            "vue",
            "svelte",
            "astro",
            "python",
            "rust"
        },
        commands = {"dprint fmt", "dprint check"},
        hooks = {"dprint", "dprint/check"},
        configs = {"dprint.json", ".dprint.json", "dprint.jsonc", ".dprint.jsonc"},
        needs = {
            {file = "dprint.*", pattern = "[/_-]typescript[^\"]*[@-]v?%d", filetypes = {"javascript", "javascriptreact", "typescript", "typescriptreact"}},
            {file = "dprint.*", pattern = "[/_-]json[^\"]*[@-]v?%d", filetypes = {"json", "jsonc"}},
            {file = "dprint.*", pattern = "[/_-]markdown[^\"]*[@-]v?%d", filetypes = {"markdown"}},
            {file = "dprint.*", pattern = "[/_-]toml[^\"]*[@-]v?%d", filetypes = {"toml"}},
            {file = "dprint.*", pattern = "[/_-]dockerfile[^\"]*[@-]v?%d", filetypes = {"dockerfile"}},
            {file = "dprint.*", pattern = "[/_-]yaml[^\"]*[@-]v?%d", filetypes = {"yaml"}},
            {file = "dprint.*", pattern = "[/_-]malva[^\"]*[@-]v?%d", filetypes = {"css", "scss", "less"}},
            {file = "dprint.*", pattern = "[/_-]markup[^\"]*[@-]v?%d", filetypes = {"html", "vue", "svelte", "astro"}},
            {file = "dprint.*", pattern = "[/_-]ruff[^\"]*[@-]v?%d", filetypes = {"python"}},
            {file = "dprint.*", pattern = "[/-]biome[^\"]*[@-]%d", filetypes = {
                "javascript",
                "javascriptreact",
                "typescript",
                "typescriptreact",
                "json",
                "jsonc"
            }},
            {file = "dprint.*", pattern = "\"extends\"", filetypes = {
                "javascript",
                "javascriptreact",
                "typescript",
                "typescriptreact",
                "json",
                "jsonc",
                "markdown"
            }},
            {file = "dprint.*", pattern = "\"rs\"", filetypes = {"rust"}},
            {file = ".dprint.*", pattern = "[/_-]typescript[^\"]*[@-]v?%d", filetypes = {"javascript", "javascriptreact", "typescript", "typescriptreact"}},
            {file = ".dprint.*", pattern = "[/_-]json[^\"]*[@-]v?%d", filetypes = {"json", "jsonc"}},
            {file = ".dprint.*", pattern = "[/_-]markdown[^\"]*[@-]v?%d", filetypes = {"markdown"}},
            {file = ".dprint.*", pattern = "[/_-]toml[^\"]*[@-]v?%d", filetypes = {"toml"}},
            {file = ".dprint.*", pattern = "[/_-]dockerfile[^\"]*[@-]v?%d", filetypes = {"dockerfile"}},
            {file = ".dprint.*", pattern = "[/_-]yaml[^\"]*[@-]v?%d", filetypes = {"yaml"}},
            {file = ".dprint.*", pattern = "[/_-]malva[^\"]*[@-]v?%d", filetypes = {"css", "scss", "less"}},
            {file = ".dprint.*", pattern = "[/_-]markup[^\"]*[@-]v?%d", filetypes = {"html", "vue", "svelte", "astro"}},
            {file = ".dprint.*", pattern = "[/_-]ruff[^\"]*[@-]v?%d", filetypes = {"python"}},
            {file = ".dprint.*", pattern = "[/-]biome[^\"]*[@-]%d", filetypes = {
                "javascript",
                "javascriptreact",
                "typescript",
                "typescriptreact",
                "json",
                "jsonc"
            }},
            {file = ".dprint.*", pattern = "\"extends\"", filetypes = {
                "javascript",
                "javascriptreact",
                "typescript",
                "typescriptreact",
                "json",
                "jsonc",
                "markdown"
            }},
            {file = ".dprint.*", pattern = "\"rs\"", filetypes = {"rust"}}
        },
        paths = {{files = {"dprint.json", ".dprint.json", "dprint.jsonc", ".dprint.jsonc"}, only = {"includes"}, except = {"excludes"}, syntax = "names"}}
    }
}
return ____exports
