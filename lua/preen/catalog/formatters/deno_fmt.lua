-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySort = ____lualib.__TS__ArraySort
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____paths = require("preen.util.paths")
local extensionOf = ____paths.extensionOf
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ownPaths = ____ignore_2Dlists.ownPaths
local ____deno = require("preen.catalog.shared.deno")
local DENO_PROJECT_KEYS = ____deno.DENO_PROJECT_KEYS
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
local EXTENSIONS = {
    astro = "astro",
    css = "css",
    html = "html",
    javascript = "js",
    javascriptreact = "jsx",
    json = "json",
    jsonc = "jsonc",
    less = "less",
    markdown = "md",
    scss = "scss",
    sql = "sql",
    svelte = "svelte",
    typescript = "ts",
    typescriptreact = "tsx",
    vue = "vue",
    yaml = "yaml"
}
local UNSTABLE_FLAGS = {astro = "--unstable-component", sql = "--unstable-sql", svelte = "--unstable-component", vue = "--unstable-component"}
local function args(_self, ____bindingPattern0)
    local filename
    local filetype
    filetype = ____bindingPattern0.filetype
    filename = ____bindingPattern0.filename
    local extension = EXTENSIONS[filetype] or extensionOf(filename)
    local flag = UNSTABLE_FLAGS[extension]
    return {
        "fmt",
        "-",
        "--ext",
        extension,
        unpack(flag == nil and ({}) or ({flag}))
    }
end
local ____temp_7 = {
    description = "Formats JavaScript, TypeScript, JSON, Markdown and other web languages.",
    url = "https://docs.deno.com/runtime/reference/cli/fmt/",
    install = "npm install -g deno",
    filetypes = __TS__ArraySort(__TS__ObjectKeys(EXTENSIONS))
}
local ____args_8 = args
local ____NODE_BIN_9 = NODE_BIN
local ____temp_10 = {flag = "--config", position = 1, names = {"deno.json", "deno.jsonc"}}
local ____temp_11 = {
    {files = {"deno.json", "deno.jsonc"}, keys = {"exclude", "fmt.exclude"}, syntax = "glob", unless_flags = {"--no-config"}},
    ownPaths({"deno.json", "deno.jsonc"}, {"fmt.include"})
}
local ____temp_12 = {instead_of = {"-"}, args = {"--check"}, changed = {"^from (.+):$"}, write_args = {}}
local ____array_0 = __TS__SparseArrayNew(unpack(SCRIPT_FILETYPES))
__TS__SparseArrayPush(
    ____array_0,
    "json",
    "jsonc",
    "markdown",
    "css",
    "scss",
    "less",
    "html",
    "yaml"
)
local ____temp_3 = {__TS__SparseArraySpread(____array_0)}
local ____temp_4 = {"deno fmt"}
local ____temp_5 = {"deno-fmt", "deno"}
local ____temp_6 = {{file = "deno.*", key = "fmt"}}
local ____DENO_PROJECT_KEYS_2 = DENO_PROJECT_KEYS
local ____array_1 = __TS__SparseArrayNew(unpack(SCRIPT_FILETYPES))
__TS__SparseArrayPush(____array_1, "json", "jsonc", "css")
____exports.default = {
    meta = ____temp_7,
    command = "deno",
    args = ____args_8,
    local_dirs = ____NODE_BIN_9,
    default_config = ____temp_10,
    ignore_lists = ____temp_11,
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    paths = ____temp_12,
    auto = {
        filetypes = ____temp_3,
        order = 2,
        commands = ____temp_4,
        hooks = ____temp_5,
        configs = ____temp_6,
        hints = {{
            file = "deno.*",
            key = ____DENO_PROJECT_KEYS_2,
            filetypes = {__TS__SparseArraySpread(____array_1)}
        }},
        flags = {switches = {"--single-quote", "--use-tabs", "--no-semicolons"}, values = {"--line-width", "--indent-width", "--prose-wrap"}, excludes = {"--ignore"}}
    }
}
return ____exports
