-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySort = ____lualib.__TS__ArraySort
local ____exports = {}
local ____paths = require("preen.util.paths")
local extensionOf = ____paths.extensionOf
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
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
____exports.default = {
    meta = {
        description = "Formats JavaScript, TypeScript, JSON, Markdown and other web languages.",
        url = "https://docs.deno.com/runtime/reference/cli/fmt/",
        install = "npm install -g deno",
        filetypes = __TS__ArraySort(__TS__ObjectKeys(EXTENSIONS))
    },
    command = "deno",
    args = args,
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", position = 1, names = {"deno.json", "deno.jsonc"}},
    ignore_lists = {{files = {"deno.json", "deno.jsonc"}, keys = {"exclude", "fmt.exclude"}, syntax = "glob", unless_flags = {"--no-config"}}},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    paths = {instead_of = {"-"}, args = {"--check"}, changed = {"^from (.+):$"}, write_args = {}},
    auto = {
        filetypes = {
            "javascript",
            "javascriptreact",
            "typescript",
            "typescriptreact",
            "json",
            "jsonc",
            "markdown",
            "css",
            "scss",
            "less",
            "html",
            "yaml"
        },
        order = 2,
        commands = {"deno fmt"},
        hooks = {"deno-fmt", "deno"},
        configs = {{file = "deno.*", key = "fmt"}},
        hints = {{file = "deno.*", key = "tasks", filetypes = {
            "javascript",
            "javascriptreact",
            "typescript",
            "typescriptreact",
            "json",
            "jsonc",
            "css"
        }}, {file = "deno.*", key = "exports", filetypes = {
            "javascript",
            "javascriptreact",
            "typescript",
            "typescriptreact",
            "json",
            "jsonc",
            "css"
        }}, {file = "deno.*", key = "compilerOptions", filetypes = {
            "javascript",
            "javascriptreact",
            "typescript",
            "typescriptreact",
            "json",
            "jsonc",
            "css"
        }}, {file = "deno.*", key = "workspace", filetypes = {
            "javascript",
            "javascriptreact",
            "typescript",
            "typescriptreact",
            "json",
            "jsonc",
            "css"
        }}},
        paths = {{files = {"deno.json", "deno.jsonc"}, only = {"fmt.include"}, except = {"exclude", "fmt.exclude"}}},
        flags = {switches = {"--single-quote", "--use-tabs", "--no-semicolons"}, values = {"--line-width", "--indent-width", "--prose-wrap"}, excludes = {"--ignore"}}
    }
}
return ____exports
