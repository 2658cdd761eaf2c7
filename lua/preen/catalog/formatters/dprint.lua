-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____new_2Dfolder = require("preen.catalog.shared.new-folder")
local nameInExistingFolder = ____new_2Dfolder.nameInExistingFolder
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local atAnyDepth = ____ignore_2Dlists.atAnyDepth
local ownPaths = ____ignore_2Dlists.ownPaths
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
local CONFIG_NAMES = {"dprint.json", ".dprint.json", "dprint.jsonc", ".dprint.jsonc"}
local CONFIGS = {"dprint.*", ".dprint.*"}
local ____array_0 = __TS__SparseArrayNew(unpack(SCRIPT_FILETYPES))
__TS__SparseArrayPush(
    ____array_0,
    "json",
    "jsonc",
    "markdown",
    "toml",
    "dockerfile"
)
local FILETYPES = {__TS__SparseArraySpread(____array_0)}
local ____temp_9 = {description = "Formats many languages through plugins.", url = "https://github.com/dprint/dprint", install = "npm install -g dprint", filetypes = FILETYPES}
local function ____temp_10(_self, ctx)
    return {
        "fmt",
        "--stdin",
        nameInExistingFolder(ctx)
    }
end
local ____NODE_BIN_11 = NODE_BIN
local ____temp_12 = {flag = "--config", position = 1, names = CONFIG_NAMES}
local ____temp_13 = {
    {files = CONFIG_NAMES, keys = {"excludes"}, syntax = "gitignore", scope = "nearest"},
    ownPaths(CONFIG_NAMES, {"includes"}, atAnyDepth)
}
local ____temp_14 = {instead_of = {"fmt", "--stdin", "$FILENAME"}, args = {"check", "--list-different", "--allow-no-files"}, changed = {"^(%S+%.%w+)$"}, write_args = {"fmt"}}
local ____temp_5 = -1
local ____array_1 = __TS__SparseArrayNew(unpack(FILETYPES))
__TS__SparseArrayPush(
    ____array_1,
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
)
local ____temp_6 = {__TS__SparseArraySpread(____array_1)}
local ____temp_7 = {"dprint fmt", "dprint check"}
local ____temp_8 = {"dprint", "dprint/check"}
local ____array_4 = __TS__SparseArrayNew({file = CONFIGS, pattern = "[/_-]typescript[/@._-]", filetypes = SCRIPT_FILETYPES})
local ____array_2 = __TS__SparseArrayNew(unpack(SCRIPT_FILETYPES))
__TS__SparseArrayPush(____array_2, "json", "jsonc")
__TS__SparseArrayPush(
    ____array_4,
    {
        file = CONFIGS,
        pattern = "[/_-]biome[/@._-]",
        filetypes = {__TS__SparseArraySpread(____array_2)}
    },
    {file = CONFIGS, pattern = "[/_-]json[/@._-]", filetypes = {"json", "jsonc"}},
    {file = CONFIGS, pattern = "[/_-]markdown[/@._-]", filetypes = {"markdown"}},
    {file = CONFIGS, pattern = "[/_-]toml[/@._-]", filetypes = {"toml"}},
    {file = CONFIGS, pattern = "[/_-]dockerfile[/@._-]", filetypes = {"dockerfile"}},
    {file = CONFIGS, pattern = "[/_-]yaml[/@._-]", filetypes = {"yaml"}},
    {file = CONFIGS, pattern = "[/_-]malva[/@._-]", filetypes = {"css", "scss", "less"}},
    {file = CONFIGS, pattern = "[/_-]markup[/@._-]", filetypes = {"html", "vue", "svelte", "astro"}},
    {file = CONFIGS, pattern = "[/_-]ruff[/@._-]", filetypes = {"python"}},
    {file = CONFIGS, pattern = "\"rs\"", filetypes = {"rust"}}
)
local ____array_3 = __TS__SparseArrayNew(unpack(SCRIPT_FILETYPES))
__TS__SparseArrayPush(____array_3, "json", "jsonc", "markdown")
__TS__SparseArrayPush(
    ____array_4,
    {
        file = CONFIGS,
        key = "plugins",
        absent = true,
        filetypes = {__TS__SparseArraySpread(____array_3)}
    }
)
____exports.default = {
    meta = ____temp_9,
    command = "dprint",
    args = ____temp_10,
    local_dirs = ____NODE_BIN_11,
    default_config = ____temp_12,
    ignore_lists = ____temp_13,
    executes_code = true,
    changes = "content",
    paths = ____temp_14,
    auto = {
        order = ____temp_5,
        filetypes = ____temp_6,
        commands = ____temp_7,
        hooks = ____temp_8,
        configs = CONFIG_NAMES,
        needs = {__TS__SparseArraySpread(____array_4)}
    }
}
return ____exports
