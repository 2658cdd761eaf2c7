-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____paths = require("preen.util.paths")
local extensionOf = ____paths.extensionOf
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____prettier = require("preen.catalog.shared.prettier")
local PRETTIER_CONFIGS = ____prettier.PRETTIER_CONFIGS
local PRETTIER_FILETYPES = ____prettier.PRETTIER_FILETYPES
local prettierChanges = ____prettier.prettierChanges
local prettierRange = ____prettier.prettierRange
local parserByFiletype = ____prettier.parserByFiletype
local PRETTIER_IGNORE = ____prettier.PRETTIER_IGNORE
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local packageKey = ____code_2Dsigns.packageKey
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
local ____prettier_2Doverrides = require("preen.catalog.shared.prettier-overrides")
local PRETTIER_EMPTY_RANGES = ____prettier_2Doverrides.PRETTIER_EMPTY_RANGES
local function args(____bindingPattern0, ____bindingPattern1)
    local options
    options = ____bindingPattern0.options
    local filename
    local filetype
    filetype = ____bindingPattern1.filetype
    filename = ____bindingPattern1.filename
    local ____opt_0 = options and options.ft_parsers
    local ____temp_8 = ____opt_0 and ____opt_0[filetype]
    if ____temp_8 == nil then
        local ____opt_4 = options and options.ext_parsers
        ____temp_8 = ____opt_4 and ____opt_4[extensionOf(filename)]
    end
    local parser = ____temp_8
    local ____array_9 = __TS__SparseArrayNew(unpack(parser == nil and ({}) or ({"--parser", parser})))
    __TS__SparseArrayPush(____array_9, "--stdin-filepath", "$FILENAME")
    return {__TS__SparseArraySpread(____array_9)}
end
local ____temp_14 = {description = "Formats JavaScript, TypeScript, CSS, HTML, JSON, YAML, Markdown and more.", url = "https://prettier.io/", install = "npm install -g prettier", filetypes = PRETTIER_FILETYPES}
local ____args_15 = args
local function ____temp_16(____self, ctx)
    local ____array_10 = __TS__SparseArrayNew(unpack(args(____self, ctx)))
    __TS__SparseArrayPush(
        ____array_10,
        unpack(prettierRange(ctx))
    )
    return {__TS__SparseArraySpread(____array_10)}
end
local ____temp_17 = {["--stdin-filepath"] = {"--write"}}
local ____temp_18 = {ft_parsers = {}, ext_parsers = {}}
local ____NODE_BIN_19 = NODE_BIN
local ____array_11 = __TS__SparseArrayNew(unpack(PRETTIER_CONFIGS))
__TS__SparseArrayPush(____array_11, ".prettierignore")
local ____temp_20 = {__TS__SparseArraySpread(____array_11)}
local ____temp_21 = {flag = "--config", names = PRETTIER_CONFIGS}
local ____temp_22 = {PRETTIER_IGNORE, PRETTIER_EMPTY_RANGES}
local ____parserByFiletype_23 = parserByFiletype
local ____array_12 = __TS__SparseArrayNew(unpack(PRETTIER_CONFIGS))
__TS__SparseArrayPush(
    ____array_12,
    packageKey("prettier"),
    {file = "package.yaml", pattern = "prettier"}
)
local ____temp_24 = {__TS__SparseArraySpread(____array_12)}
local ____prettierChanges_25 = prettierChanges
local ____temp_26 = {instead_of = {"--stdin-filepath", "$FILENAME"}, args = {"--list-different"}, changed = {"^([^%[].*)$"}, write_args = {"--write"}}
local ____array_13 = __TS__SparseArrayNew(unpack(SCRIPT_FILETYPES))
__TS__SparseArrayPush(
    ____array_13,
    "vue",
    "svelte",
    "astro",
    "html",
    "htmlangular",
    "css",
    "scss",
    "less",
    "json",
    "jsonc",
    "json5",
    "yaml",
    "markdown",
    "mdx",
    "graphql"
)
____exports.default = {
    meta = ____temp_14,
    command = "prettier",
    args = ____args_15,
    range_args = ____temp_16,
    in_place_flags = ____temp_17,
    options = ____temp_18,
    local_dirs = ____NODE_BIN_19,
    root_markers = ____temp_20,
    default_config = ____temp_21,
    ignore_lists = ____temp_22,
    retry_args = ____parserByFiletype_23,
    executes_code = ____temp_24,
    side_effect_free = true,
    changes = ____prettierChanges_25,
    paths = ____temp_26,
    auto = {
        order = 1,
        filetypes = {__TS__SparseArraySpread(____array_13)},
        commands = {"prettier", "pretty-quick"},
        configs = {".prettierrc", ".prettierrc.*", "prettier.config.*", {file = "package.json", key = "prettier"}},
        packages = {"npm:prettier"},
        needs = {
            {file = "package.json", pattern = "prettier%-plugin%-svelte", filetypes = {"svelte"}},
            {file = ".prettierrc", pattern = "prettier%-plugin%-svelte", filetypes = {"svelte"}},
            {file = ".prettierrc.*", pattern = "prettier%-plugin%-svelte", filetypes = {"svelte"}},
            {file = "prettier.config.*", pattern = "prettier%-plugin%-svelte", filetypes = {"svelte"}},
            {file = "package.json", pattern = "prettier%-plugin%-astro", filetypes = {"astro"}},
            {file = ".prettierrc", pattern = "prettier%-plugin%-astro", filetypes = {"astro"}},
            {file = ".prettierrc.*", pattern = "prettier%-plugin%-astro", filetypes = {"astro"}},
            {file = "prettier.config.*", pattern = "prettier%-plugin%-astro", filetypes = {"astro"}}
        },
        flags = {switches = {
            "--single-quote",
            "--jsx-single-quote",
            "--no-semi",
            "--use-tabs",
            "--no-bracket-spacing",
            "--bracket-same-line",
            "--no-config",
            "--no-editorconfig"
        }, values = {
            "--print-width",
            "--tab-width",
            "--trailing-comma",
            "--prose-wrap",
            "--arrow-parens",
            "--quote-props",
            "--end-of-line"
        }, files = {"--config", "--plugin"}, ignore_files = {"--ignore-path"}}
    }
}
return ____exports
