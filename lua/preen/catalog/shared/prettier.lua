-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____context = require("preen.tool.context")
local compute = ____context.compute
local ____range_2Doffsets = require("preen.tool.range-offsets")
local rangeOffsets = ____range_2Doffsets.rangeOffsets
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
local ____filetypes = require("preen.util.filetypes")
local filetypeParts = ____filetypes.filetypeParts
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
local SCRIPT_EXTENSIONS = {
    "js",
    "cjs",
    "mjs",
    "ts",
    "cts",
    "mts"
}
local ____array_0 = __TS__SparseArrayNew(
    ".prettierrc",
    unpack(__TS__ArrayMap(
        {
            "json",
            "yaml",
            "yml",
            "json5",
            "toml",
            unpack(SCRIPT_EXTENSIONS)
        },
        function(____, extension) return ".prettierrc." .. extension end
    ))
)
__TS__SparseArrayPush(
    ____array_0,
    unpack(__TS__ArrayMap(
        SCRIPT_EXTENSIONS,
        function(____, extension) return "prettier.config." .. extension end
    ))
)
__TS__SparseArrayPush(____array_0, {file = "package.json", pattern = "\"prettier\"%s*:%s*{"}, {file = "package.json", pattern = "\"prettier\"%s*:%s*\"[%a@./]"}, {file = "package.yaml", pattern = "%f[^\n%z]prettier%s*:"})
____exports.PRETTIER_CONFIGS = {__TS__SparseArraySpread(____array_0)}
local ____array_1 = __TS__SparseArrayNew(unpack(SCRIPT_FILETYPES))
__TS__SparseArrayPush(
    ____array_1,
    "vue",
    "html",
    "htmlangular",
    "handlebars"
)
local ____array_2 = __TS__SparseArrayNew(unpack({__TS__SparseArraySpread(____array_1)}))
__TS__SparseArrayPush(
    ____array_2,
    unpack({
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
    })
)
____exports.PRETTIER_FILETYPES = {__TS__SparseArraySpread(____array_2)}
function ____exports.prettierRange(ctx)
    local ____temp_3 = ctx.range or ({})
    local start = ____temp_3.start
    if start == nil then
        start = {1, 0}
    end
    local ____end = ____temp_3["end"]
    if ____end == nil then
        ____end = {0, 0}
    end
    local ____opt_4 = ctx.lines
    local line = ____opt_4 and ____opt_4[start[1]] or ""
    local isPart = matches(
        string.sub(line, 1, start[2]),
        "%S"
    ) or matches(
        string.sub(line, ____end[2] + 2),
        "%S"
    )
    if not matches(ctx.filetype, "^%a+script") or start[1] ~= ____end[1] or start[2] == ____end[2] or not isPart then
        return {}
    end
    local first, last = unpack(
        rangeOffsets(ctx, "utf16"),
        1,
        2
    )
    return {
        "--range-start=" .. tostring(first),
        "--range-end=" .. tostring(last)
    }
end
local PLUGIN_SIGNS = {"plugin", "require%(", "%f[%w]import%f[%W]", "^%s*[\"'@][^:]*$"}
local PLUGIN_PACKAGES = {{file = "package.json", pattern = "prettier%-plugin"}, {file = "package.json", pattern = "\"prettier\"%s*:%s*\"[%a@./]"}}
function ____exports.prettierChanges(____self, ctx)
    local ____opt_6 = ____self.default_config
    local ____temp_10 = ____opt_6 and ____opt_6.path
    if ____temp_10 == nil then
        local ____opt_8 = findMarker(ctx.dirname, ____exports.PRETTIER_CONFIGS)
        ____temp_10 = ____opt_8 and ____opt_8.path
    end
    local config = ____temp_10 or ""
    local settings = {
        vim.endswith(config, "package.json") and "" or readFile(config),
        vim.inspect(compute(____self.args, ____self, ctx))
    }
    local hasPlugins = __TS__ArraySome(
        settings,
        function(____, text) return __TS__ArraySome(
            PLUGIN_SIGNS,
            function(____, sign) return matches(text or "", sign) end
        ) end
    )
    return (hasPlugins or findMarker(ctx.dirname, PLUGIN_PACKAGES) ~= nil) and "content" or "layout"
end
____exports.PRETTIER_IGNORE = ignoreFile(".prettierignore", "--ignore-path")
local PARSERS = {
    handlebars = "glimmer",
    htmlangular = "angular",
    javascript = "babel",
    javascriptreact = "babel",
    jsonc = "json",
    typescriptreact = "typescript"
}
function ____exports.parserByFiletype(____bindingPattern0, complaint)
    local filetype
    filetype = ____bindingPattern0.filetype
    local known = __TS__ArrayFind(
        filetypeParts(filetype),
        function(____, part) return __TS__ArrayIncludes(____exports.PRETTIER_FILETYPES, part) end
    )
    if known == nil or not __TS__StringIncludes(complaint, "No parser could be inferred") then
        return nil
    end
    return {"--parser=" .. (PARSERS[known] or known)}
end
return ____exports
