-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local splitFlag
local ____data = require("preen.text.data")
local itemsOf = ____data.itemsOf
local stringOf = ____data.stringOf
local stringsOf = ____data.stringsOf
local valueAt = ____data.valueAt
local ____shell_2Dwords = require("preen.text.shell-words")
local shellCommands = ____shell_2Dwords.shellCommands
local ____paths = require("preen.util.paths")
local extensionOf = ____paths.extensionOf
local ____arguments = require("preen.auto.arguments")
local readArguments = ____arguments.readArguments
local ____claim = require("preen.auto.claim")
local narrowed = ____claim.narrowed
local ____clues = require("preen.auto.clues")
local dataIn = ____clues.dataIn
local ____commands = require("preen.auto.commands")
local readCommands = ____commands.readCommands
local ____known = require("preen.auto.known")
local toolsForHook = ____known.toolsForHook
local ____scope = require("preen.auto.scope")
local exceptRegexes = ____scope.exceptRegexes
local onlyRegex = ____scope.onlyRegex
local unreadable = ____scope.unreadable
function splitFlag(arg)
    local flag, value = string.match(arg, "^(%-[%w-]+) +(.*)$")
    return flag == nil and ({arg}) or ({flag, value or ""})
end
local TAGS_BY_FILETYPE = {
    bash = {"shell", "bash"},
    bzl = {"bazel"},
    cpp = {"c++"},
    cs = {"c#"},
    htmldjango = {"html", "jinja"},
    javascriptreact = {"jsx"},
    jsonc = {"json"},
    objc = {"objective-c"},
    objcpp = {"objective-c++"},
    sh = {"shell", "sh", "bash"},
    typescript = {"ts"},
    typescriptreact = {"tsx"},
    zsh = {"shell", "zsh"}
}
local TAGS_BY_EXTENSION = {
    bats = {"shell", "bash", "bats"},
    h = {"header", "c", "c++"},
    hpp = {"header", "c++"},
    ipynb = {"jupyter", "json"},
    pyi = {"pyi"},
    tfvars = {"terraform"}
}
local function hasTag(____bindingPattern0, tag)
    local filetype
    local name
    name = ____bindingPattern0.name
    filetype = ____bindingPattern0.filetype
    if tag == "file" or tag == "text" then
        return true
    end
    if __TS__StringEndsWith(tag, "executable") then
        return (vim.uv.fs_access(name, "X")) == true == (tag == "executable")
    end
    local main = string.match(filetype, "^[^.]*")
    if main == nil then
        main = ""
    end
    return __TS__ArrayIncludes(
        TAGS_BY_EXTENSION[extensionOf(name)] or TAGS_BY_FILETYPE[main] or ({main}),
        tag
    )
end
local function byTypes(hook)
    local all, any, none = unpack(
        __TS__ArrayMap(
            {"types", "types_or", "exclude_types"},
            function(____, key) return stringsOf(valueAt(hook, key)) end
        ),
        1,
        3
    )
    if all == nil then
        all = {}
    end
    if any == nil then
        any = {}
    end
    if none == nil then
        none = {}
    end
    if #all + #any + #none == 0 then
        return {}
    end
    local ____array_0 = __TS__SparseArrayNew(unpack(all))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(any)
    )
    local other = {
        kind = "other-type",
        reason = "keeps it to the types " .. table.concat(
            {__TS__SparseArraySpread(____array_0)},
            ", "
        )
    }
    local excepted = {
        kind = "other-type",
        reason = "excludes the types " .. table.concat(none, ", ")
    }
    return {function(_path, target)
        local function has(tag)
            return hasTag(target, tag)
        end
        if __TS__ArraySome(
            none,
            function(____, each) return has(each) end
        ) then
            return excepted
        end
        local ____temp_1
        if __TS__ArrayEvery(
            all,
            function(____, each) return has(each) end
        ) and (#any == 0 or __TS__ArraySome(
            any,
            function(____, each) return has(each) end
        )) then
            ____temp_1 = nil
        else
            ____temp_1 = other
        end
        return ____temp_1
    end}
end
local function regexAt(data, key, scopes)
    local value = valueAt(data, key)
    if type(value) == "table" then
        return {unreadable(key .. " is not a regular expression")}
    end
    local source = stringOf(value)
    return source == nil and ({}) or scopes(source)
end
local function exclusions(data)
    return regexAt(
        data,
        "exclude",
        function(source) return exceptRegexes({source}) end
    )
end
local function inclusions(data)
    return regexAt(data, "files", onlyRegex)
end
local function usesOf(hook, setting)
    local language = stringOf(valueAt(hook, "language"))
    if language == "pygrep" or language == "fail" then
        return {}
    end
    local args = __TS__ArrayFlatMap(
        stringsOf(valueAt(hook, "args")),
        function(____, arg) return __TS__StringStartsWith(arg, "-") and splitFlag(arg) or ({arg}) end
    )
    local commands = shellCommands(stringOf(valueAt(hook, "entry")) or "")
    local ____opt_2 = commands[#commands]
    if ____opt_2 ~= nil then
        __TS__ArrayPushArray(commands[#commands], args)
    end
    local ____readCommands_result_4 = readCommands(commands, setting)
    local uses = ____readCommands_result_4.uses
    if #uses > 0 then
        return uses
    end
    local id = stringOf(valueAt(hook, "id")) or ""
    local tools = toolsForHook(id)
    if #tools > 0 then
        return __TS__ArrayMap(
            tools,
            function(____, tool) return readArguments(tool, args, setting) end
        )
    end
    return __TS__StringIncludes(id, "-") and readCommands(
        {{
            id,
            unpack(args)
        }},
        setting
    ).uses or ({})
end
____exports.preCommit = {
    rank = 0,
    files = {".pre-commit-config.yaml", ".pre-commit-config.yml", "prek.toml"},
    read = function(folder, file)
        local config = dataIn(folder, file)
        local excluded, included = exclusions(config), inclusions(config)
        local hooks = __TS__ArrayFlatMap(
            itemsOf(valueAt(config, "repos")),
            function(____, repo) return itemsOf(valueAt(repo, "hooks")) end
        )
        local uses = __TS__ArrayFlatMap(
            hooks,
            function(____, hook)
                local stages = stringsOf(valueAt(hook, "stages"))
                if #stages > 0 and not __TS__ArraySome(
                    stages,
                    function(____, stage) return __TS__StringEndsWith(stage, "commit") or __TS__StringEndsWith(stage, "push") end
                ) then
                    return {}
                end
                local ____array_5 = __TS__SparseArrayNew(unpack(excluded))
                __TS__SparseArrayPush(
                    ____array_5,
                    unpack(included)
                )
                __TS__SparseArrayPush(
                    ____array_5,
                    unpack(exclusions(hook))
                )
                __TS__SparseArrayPush(
                    ____array_5,
                    unpack(inclusions(hook))
                )
                __TS__SparseArrayPush(
                    ____array_5,
                    unpack(byTypes(hook))
                )
                local scopes = {__TS__SparseArraySpread(____array_5)}
                return narrowed(
                    usesOf(hook, {folder = folder, style = "hook"}),
                    scopes
                )
            end
        )
        return {uses = uses, vetoes = {{scopes = excluded, yieldsToMention = true}}}
    end
}
return ____exports
