-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local Set = ____lualib.Set
local __TS__New = ____lualib.__TS__New
local __TS__Spread = ____lualib.__TS__Spread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local ____files = require("preen.util.files")
local exists = ____files.exists
local readFile = ____files.readFile
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local extensionOf = ____paths.extensionOf
local foldersUpFrom = ____paths.foldersUpFrom
local MOST_FILES = 200
local MAX_BYTES = 2 ^ 16
local SCRIPTS = {"js", "cjs", "mjs", "ts"}
local ____array_0 = __TS__SparseArrayNew(
    "",
    unpack(SCRIPTS)
)
__TS__SparseArrayPush(
    ____array_0,
    "json",
    "jsonc",
    "json5",
    "toml",
    "yaml",
    "yml",
    "ini",
    "cfg"
)
local CONFIG_EXTENSIONS = {__TS__SparseArraySpread(____array_0)}
local ENDINGS = {
    "",
    ".js",
    ".json",
    ".cjs",
    ".mjs",
    ".ts",
    "/package.json",
    "/index.js",
    "/index.json"
}
local function sizeOf(path)
    local stat = vim.uv.fs_stat(path)
    return (stat and stat.type) == "file" and stat.size or nil
end
local function expanded(word)
    local path = string.gsub(
        word,
        "%${?([%w_]+)}?",
        function(name) return vim.env[name] or "" end
    )
    return vim.startswith(path, "~/") and vim.uv.os_homedir() .. string.sub(path, 2) or path
end
local function candidates(word, folder, program)
    local path = absolutePath(
        expanded(word),
        folder
    )
    if matches(word, "^%.%.?/") then
        return __TS__ArrayMap(
            ENDINGS,
            function(____, ending) return path .. ending end
        )
    end
    if not __TS__ArraySome(
        {"config", program},
        function(____, part) return contains(word, part) end
    ) or word == program then
        return {path}
    end
    local packages = __TS__ArrayMap(
        foldersUpFrom(folder),
        function(____, parent) return parent .. "/node_modules" end
    )
    local installed = __TS__ArrayFlatMap(
        __TS__ArrayFilter(
            packages,
            function(____, each) return exists(each) end
        ),
        function(____, each) return __TS__ArrayMap(
            ENDINGS,
            function(____, ____end) return ((each .. "/") .. word) .. ____end end
        ) end
    )
    return {
        path,
        unpack(installed)
    }
end
local function pathsIn(file, program)
    local words = __TS__New(Set)
    local isManifest = vim.fs.basename(file) == "package.json" and not contains(file, "/node_modules/")
    for line in string.gmatch(
        readFile(file) or "",
        "[^\n]+"
    ) do
        do
            if isManifest and not contains(line, ("\"" .. program) .. "\"") then
                goto __continue15
            end
            for ____, word in string.gmatch(line, "([\"'])(.-)%1") do
                words:add(word)
            end
            for word in string.gmatch(line, "[^%s\"'=:,;()%[%]]+") do
                if matches(word, "[./]") then
                    words:add(word)
                end
            end
        end
        ::__continue15::
    end
    return __TS__ArrayFlatMap(
        {__TS__Spread(words)},
        function(____, word) return candidates(
            word,
            vim.fs.dirname(file),
            program
        ) end
    )
end
function ____exports.referencedFiles(configs, program)
    local found = __TS__New(
        Set,
        __TS__ArrayFilter(
            configs,
            function(____, path) return sizeOf(path) ~= nil end
        )
    )
    local queue = {__TS__Spread(found)}
    local ownCount = #queue
    do
        local index = 0
        while index < #queue do
            do
                pace()
                local file = queue[index + 1] or ""
                local isConfig = index < ownCount or __TS__ArrayIncludes(
                    CONFIG_EXTENSIONS,
                    extensionOf(file)
                )
                if not isConfig or (sizeOf(file) or 0) > MAX_BYTES then
                    goto __continue24
                end
                for ____, path in ipairs(pathsIn(file, program)) do
                    do
                        if found:has(path) or sizeOf(path) == nil then
                            goto __continue26
                        end
                        found:add(path)
                        queue[#queue + 1] = path
                    end
                    ::__continue26::
                end
                if #queue > MOST_FILES then
                    return nil
                end
            end
            ::__continue24::
            index = index + 1
        end
    end
    return __TS__ArraySlice(queue, ownCount)
end
return ____exports
