-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____range_2Doffsets = require("preen.tool.range-offsets")
local rangeOffsets = ____range_2Doffsets.rangeOffsets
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
local ____array_1 = __TS__SparseArrayNew(unpack({
    "javascript",
    "javascriptreact",
    "typescript",
    "typescriptreact",
    "vue",
    "html",
    "htmlangular",
    "handlebars"
}))
__TS__SparseArrayPush(
    ____array_1,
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
____exports.PRETTIER_FILETYPES = {__TS__SparseArraySpread(____array_1)}
function ____exports.prettierRange(ctx)
    local start, ____end = unpack(
        rangeOffsets(ctx, "utf16"),
        1,
        2
    )
    return {
        "--range-start=" .. tostring(start),
        "--range-end=" .. tostring(____end)
    }
end
return ____exports
