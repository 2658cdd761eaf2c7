-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local ____json = require("preen.util.json")
local decodeJson = ____json.decodeJson
local ____lists = require("preen.util.lists")
local unique = ____lists.unique
local ____paths = require("preen.util.paths")
local foldersUpFrom = ____paths.foldersUpFrom
local realPath = ____paths.realPath
local LARGEST_CONFIG = 2 ^ 20
local YAML_TAGS = {"%f[%w!]!![%a%%]", "!<", "%%TAG"}
local NUMBERED_ESCAPES = {
    "\\x(%x%x)",
    "\\u(%x%x%x%x)",
    "\\U(%x%x%x%x%x%x%x%x)",
    "\\u{(%x+)}",
    "&#x(%x+);"
}
local LONG_S = 383
local KELVIN = 8490
local function character(code)
    if code == LONG_S or code == KELVIN then
        return code == LONG_S and "s" or "k"
    end
    return code ~= nil and code < 128 and string.char(code) or "?"
end
local function unescaped(given)
    local text = string.gsub(given, "%z", "")
    for ____, escape in ipairs(NUMBERED_ESCAPES) do
        text = string.gsub(
            text,
            escape,
            function(digits) return character(tonumber(digits, 16)) end
        )
    end
    text = string.gsub(
        text,
        "&#(%d+);",
        function(digits) return character(tonumber(digits)) end
    )
    for ____, code in ipairs({LONG_S, KELVIN}) do
        text = string.gsub(
            text,
            vim.fn.nr2char(code),
            character(code)
        )
    end
    for ____, lineEnd in ipairs({
        "[ \t]*[\r\n]%s*",
        "%s*",
        " %s*",
        " %s*",
        ""
    }) do
        text = string.gsub(text, "\\" .. lineEnd, "")
    end
    return text
end
local function topKeys(text)
    local ____matches_result_0
    if matches(text, "^[^%w]*{") then
        ____matches_result_0 = decodeJson((string.gsub(text, "^[^{]*", "")))
    else
        ____matches_result_0 = nil
    end
    local value = ____matches_result_0
    return type(value) == "table" and ("<" .. table.concat(
        vim.tbl_keys(value),
        "><"
    )) .. ">" or ""
end
local function inLowerCase(pattern)
    return (string.gsub(
        pattern,
        "%%?.",
        function(item) return #item == 1 and string.lower(item) or item end
    ))
end
local function mayMatch(text, pattern)
    if matches(text, pattern) then
        return true
    end
    local plain = unescaped(text)
    if __TS__ArraySome(
        YAML_TAGS,
        function(____, tag) return matches(plain, tag) end
    ) then
        return true
    end
    local spellings = {
        plain,
        (string.gsub(plain, "[\"']", "")),
        topKeys(text)
    }
    return __TS__ArraySome(
        spellings,
        function(____, spelling) return matches(
            string.lower(spelling),
            inLowerCase(pattern)
        ) end
    )
end
local function mayBeMarker(path, marker)
    local stat, ____, failure = vim.uv.fs_stat(path)
    if stat == nil then
        return failure ~= "ENOENT" and failure ~= "ENOTDIR"
    end
    if type(marker) == "string" then
        return true
    end
    if stat.type == "directory" then
        return false
    end
    local ____temp_1
    if stat.type == "file" and stat.size <= LARGEST_CONFIG then
        ____temp_1 = readFile(path)
    else
        ____temp_1 = nil
    end
    local text = ____temp_1
    return text == nil or mayMatch(text, marker.pattern)
end
local function pathsLike(glob)
    local folder = vim.fs.dirname(glob)
    local pattern = ("^" .. (string.gsub(
        vim.pesc(string.lower(vim.fs.basename(glob))),
        "%%%*",
        ".*"
    ))) .. "$"
    local entries, ____, failure = vim.uv.fs_scandir(folder)
    if entries == nil then
        local ____temp_8
        local ____temp_7 = failure == "EACCES"
        if ____temp_7 then
            local ____opt_2 = (vim.uv.fs_stat(folder))
            local ____temp_6 = ____opt_2 and ____opt_2.uid
            local ____opt_4 = vim.uv.getuid
            ____temp_7 = ____temp_6 == (____opt_4 and ____opt_4())
        end
        if ____temp_7 then
            ____temp_8 = nil
        else
            ____temp_8 = {}
        end
        return ____temp_8
    end
    local paths = {}
    do
        while true do
            local entry = vim.uv.fs_scandir_next(entries)
            if entry == nil then
                return paths
            end
            if matches(
                string.lower(entry),
                pattern
            ) then
                paths[#paths + 1] = vim.fs.joinpath(folder, entry)
            end
        end
    end
end
local function mayHave(folder, marker)
    local name = type(marker) == "string" and marker or marker.file
    local path = vim.fs.joinpath(folder, name)
    local ____contains_result_9
    if contains(name, "*") then
        ____contains_result_9 = pathsLike(path)
    else
        ____contains_result_9 = {path}
    end
    local paths = ____contains_result_9
    return paths == nil or __TS__ArraySome(
        paths,
        function(____, each) return mayBeMarker(each, marker) end
    )
end
function ____exports.mayRunCode(markers, file, cwd)
    local folder = vim.fs.dirname(file)
    local starts = {
        folder,
        realPath(folder),
        vim.fs.dirname(realPath(file)),
        cwd,
        realPath(cwd)
    }
    local folders = unique(__TS__ArrayFlatMap(
        unique(starts),
        function(____, start) return foldersUpFrom(start) end
    ))
    return __TS__ArraySome(
        folders,
        function(____, each) return __TS__ArraySome(
            markers,
            function(____, marker) return mayHave(each, marker) end
        ) end
    )
end
return ____exports
