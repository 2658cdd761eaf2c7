-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
function ____exports.naming(files, ...)
    local patterns = {...}
    return __TS__ArrayFlatMap(
        files,
        function(____, file) return __TS__ArrayMap(
            patterns,
            function(____, pattern) return {file = file, pattern = pattern} end
        ) end
    )
end
function ____exports.pyprojectTable(name, file)
    if file == nil then
        file = "pyproject.toml"
    end
    return {file = file, pattern = name .. "%s*[%].=][^=]"}
end
function ____exports.packageKey(name)
    return {
        file = "package.json",
        pattern = ("<" .. vim.pesc(name)) .. ">"
    }
end
local ____array_1 = __TS__SparseArrayNew(unpack(__TS__ArrayFlatMap(
    {".git/", ""},
    function(____, folder)
        local ____array_0 = __TS__SparseArrayNew(unpack(____exports.naming(
            {folder .. "config"},
            "fsmonitor",
            "include",
            "filter",
            "textconv",
            "external",
            "worktreeConfig"
        )))
        __TS__SparseArrayPush(
            ____array_0,
            unpack(____exports.naming({folder .. "config"}, "hooksPath", "promisor", "partialClone"))
        )
        __TS__SparseArrayPush(____array_0, folder .. "commondir", folder .. "hooks/post-index-change")
        return {__TS__SparseArraySpread(____array_0)}
    end
)))
__TS__SparseArrayPush(
    ____array_1,
    unpack(____exports.naming({".git"}, "gitdir"))
)
____exports.GIT_PROGRAMS = {__TS__SparseArraySpread(____array_1)}
____exports.CLANG_PLUGINS = ____exports.naming(
    {"compile_flags.txt", "compile_commands.json", "build/compile_commands.json"},
    unpack({
        "%-fplugin",
        "%-plugin",
        "%-load",
        "%-%-config",
        "%f[%w@]@"
    })
)
return ____exports
