-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local splitText = ____lines.splitText
local ____python_2Dmodules = require("preen.text.python-modules")
local moduleGlob = ____python_2Dmodules.moduleGlob
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local ____folder = require("preen.auto.folder")
local pathIn = ____folder.pathIn
local textIn = ____folder.textIn
local typeIn = ____folder.typeIn
local ____scope = require("preen.auto.scope")
local below = ____scope.below
local exceptListed = ____scope.exceptListed
local exceptNames = ____scope.exceptNames
local exceptRegexes = ____scope.exceptRegexes
local onlyPaths = ____scope.onlyPaths
local tidyPath = ____scope.tidyPath
local unreadable = ____scope.unreadable
local SWITCH = {
    "-w",
    "-l",
    "-d",
    "-c",
    "-i",
    "-u",
    "-q",
    "--",
    "--write",
    "--check",
    "--diff",
    "--fix",
    "--cache",
    "--quiet"
}
local MORE_SWITCHES = {
    "--list-different",
    "--ignore-unknown",
    "--in-place",
    "--dry-run",
    "--check-only",
    "--apply"
}
local TAKES_OTHER_PATH = {
    "exclude",
    "ignore",
    "skip",
    "cache%-",
    "out",
    "dir$",
    "config",
    "plugin",
    "path$"
}
local function isGlob(word)
    return matches(word, "[*?{]")
end
function ____exports.isVariable(word)
    return matches(word, "%$") or matches(word, "{{") or matches(word, "^{[%w_]*}$") or matches(word, "{posargs")
end
local function inBase(____bindingPattern0, path)
    local base
    base = ____bindingPattern0.base
    if base == nil then
        base = ""
    end
    return tidyPath((base .. "/") .. path)
end
local function typeOf(setting, word)
    local path = inBase(setting, word)
    local ____temp_0
    if path == nil then
        ____temp_0 = nil
    else
        ____temp_0 = typeIn(setting.folder, path)
    end
    return ____temp_0
end
local function isPath(word, flagBefore, setting)
    if flagBefore == nil or __TS__ArrayIncludes(SWITCH, flagBefore) or __TS__ArrayIncludes(MORE_SWITCHES, flagBefore) then
        return true
    end
    if not __TS__StringStartsWith(flagBefore, "--no-") and __TS__ArraySome(
        TAKES_OTHER_PATH,
        function(____, pattern) return matches(flagBefore, pattern) end
    ) then
        return false
    end
    return isGlob(word) or typeOf(setting, word) == "directory"
end
local function pathScopes(words, setting)
    local variable = __TS__ArrayFind(
        words,
        function(____, each) return ____exports.isVariable(each) end
    )
    if variable ~= nil and setting.style ~= "script" then
        return {}
    end
    local paths = __TS__ArrayMap(
        __TS__ArrayFilter(
            words,
            function(____, word) return not ____exports.isVariable(word) end
        ),
        function(____, word) return (string.gsub(word, "/%.%.%.$", "")) end
    )
    if variable ~= nil and #paths == 0 and variable ~= "$@" then
        return {unreadable(variable)}
    end
    return onlyPaths(paths)
end
local function isAside(____bindingPattern0, paths, setting)
    local kind
    kind = ____bindingPattern0.kind
    if setting.style ~= "mention" or #paths == 0 or __TS__ArraySome(
        paths,
        function(____, path) return ____exports.isVariable(path) end
    ) then
        return false
    end
    local function folderOf(path)
        return (string.gsub((string.gsub(
            string.sub(path, 1, 256),
            "[^/]*[*?{].*",
            ""
        )), "/%.%.%.$", ""))
    end
    return not __TS__ArraySome(
        paths,
        function(____, path)
            local ____type = typeOf(
                setting,
                folderOf(path)
            )
            return ____type == "directory" or ____type == "file" and kind == "linter"
        end
    )
end
local function ignoreFile(setting, name)
    local path = inBase(setting, name)
    if path == nil then
        return {}
    end
    local ok, text = pcall(textIn, setting.folder, path)
    return ok and exceptListed(splitText(text)) or ({unreadable((name .. ": ") .. text)})
end
function ____exports.readArguments(tool, words, setting)
    local ____temp_1 = tool.flags or ({})
    local switches = ____temp_1.switches
    if switches == nil then
        switches = {}
    end
    local values = ____temp_1.values
    if values == nil then
        values = {}
    end
    local files = ____temp_1.files
    if files == nil then
        files = {}
    end
    local modules = ____temp_1.modules
    if modules == nil then
        modules = {}
    end
    local excludes = ____temp_1.excludes
    if excludes == nil then
        excludes = {}
    end
    local regexes = ____temp_1.exclude_regexes
    if regexes == nil then
        regexes = {}
    end
    local lists = ____temp_1.ignore_files
    if lists == nil then
        lists = {}
    end
    local ____array_2 = __TS__SparseArrayNew(unpack(values))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(files)
    )
    __TS__SparseArrayPush(
        ____array_2,
        unpack(modules)
    )
    __TS__SparseArrayPush(
        ____array_2,
        unpack(excludes)
    )
    __TS__SparseArrayPush(
        ____array_2,
        unpack(regexes)
    )
    __TS__SparseArrayPush(
        ____array_2,
        unpack(lists)
    )
    local valued = {__TS__SparseArraySpread(____array_2)}
    local paths, args, scopes = {}, {}, {}
    local moduleGlobs = {}
    local loadsFiles = false
    local flagBefore
    local function useValue(flag, value, isJoined)
        if ____exports.isVariable(value) and not __TS__ArrayIncludes(regexes, flag) then
            if setting.style ~= "mention" and tool.kind == "formatter" then
                scopes[#scopes + 1] = unreadable((flag .. " ") .. value)
            end
        elseif __TS__ArrayIncludes(excludes, flag) then
            __TS__ArrayPushArray(
                scopes,
                exceptNames(isGlob(value) and __TS__StringIncludes(value, "{") and ({value}) or __TS__StringSplit(value, ","))
            )
        elseif __TS__ArrayIncludes(modules, flag) then
            moduleGlobs[#moduleGlobs + 1] = moduleGlob(value)
        elseif __TS__ArrayIncludes(regexes, flag) then
            __TS__ArrayPushArray(
                scopes,
                exceptRegexes({value}, true)
            )
        elseif __TS__ArrayIncludes(lists, flag) then
            __TS__ArrayPushArray(
                scopes,
                ignoreFile(setting, value)
            )
        else
            local isFile = __TS__ArrayIncludes(files, flag)
            local isHere = isFile and not __TS__StringStartsWith(value, "/") and (__TS__StringStartsWith(value, ".") or typeOf(setting, value) ~= nil)
            local passed = isHere and absolutePath(
                value,
                pathIn(setting.folder, setting.base or "")
            ) or value
            __TS__ArrayPushArray(
                args,
                (isJoined or matches(passed, "^[-@]")) and ({(flag .. "=") .. passed}) or ({flag, passed})
            )
            if not loadsFiles then
                loadsFiles = isFile
            end
        end
    end
    do
        local index = 0
        while index < #words do
            local word = words[index + 1] or ""
            local flag, joined = string.match(word, "^(%-[^=]*)=(.*)$")
            if flag == nil then
                flag = word
            end
            local short = string.sub(word, 1, 2)
            local before = flagBefore
            flagBefore = nil
            if __TS__ArrayIncludes(valued, flag) then
                local ____useValue_6 = useValue
                local ____flag_5 = flag
                local ____joined_4 = joined
                if ____joined_4 == nil then
                    local ____words_3 = words
                    index = index + 1
                    ____joined_4 = ____words_3[index + 1]
                end
                ____useValue_6(____flag_5, ____joined_4 or "", joined ~= nil)
            elseif __TS__ArrayIncludes(switches, word) then
                args[#args + 1] = word
            elseif __TS__ArrayIncludes(valued, short) and matches(word, "^%-%a[%d%u]") then
                useValue(
                    short,
                    string.sub(word, 3),
                    false
                )
            elseif __TS__StringStartsWith(word, "-") then
                flagBefore = joined == nil and word or nil
            elseif not __TS__StringStartsWith(word, "+") and word ~= "" and isPath(word, before, setting) then
                paths[#paths + 1] = word
            end
            index = index + 1
        end
    end
    if isAside(tool, paths, setting) then
        return {
            tool = tool,
            scopes = below(setting.base or "", {})
        }
    end
    local ____tool_12 = tool
    local ____args_13 = args
    local ____loadsFiles_14 = loadsFiles
    local ____below_11 = below
    local ____temp_10 = setting.base or ""
    local ____array_9 = __TS__SparseArrayNew(unpack(scopes))
    local ____pathScopes_8 = pathScopes
    local ____array_7 = __TS__SparseArrayNew(unpack(paths))
    __TS__SparseArrayPush(
        ____array_7,
        unpack(moduleGlobs)
    )
    __TS__SparseArrayPush(
        ____array_9,
        unpack(____pathScopes_8(
            {__TS__SparseArraySpread(____array_7)},
            setting
        ))
    )
    return {
        tool = ____tool_12,
        args = ____args_13,
        loadsFiles = ____loadsFiles_14,
        scopes = ____below_11(
            ____temp_10,
            {__TS__SparseArraySpread(____array_9)}
        )
    }
end
return ____exports
