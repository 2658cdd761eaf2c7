-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayEntries = ____lualib.__TS__ArrayEntries
local __TS__Iterator = ____lualib.__TS__Iterator
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____data = require("preen.text.data")
local stringsOf = ____data.stringsOf
local valueAt = ____data.valueAt
local isMap = ____data.isMap
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____shell_2Dwords = require("preen.text.shell-words")
local shellCommands = ____shell_2Dwords.shellCommands
local ____arguments = require("preen.auto.arguments")
local isVariable = ____arguments.isVariable
local readArguments = ____arguments.readArguments
local ____clues = require("preen.auto.clues")
local dataIn = ____clues.dataIn
local ____folder = require("preen.auto.folder")
local findIn = ____folder.findIn
local memo = ____folder.memo
local typeIn = ____folder.typeIn
local ____known = require("preen.auto.known")
local toolsForProgram = ____known.toolsForProgram
local ____scope = require("preen.auto.scope")
local tidyPath = ____scope.tidyPath
local PACKAGE_MANAGERS = {"npm", "pnpm", "yarn", "bun"}
local ____array_0 = __TS__SparseArrayNew(unpack(PACKAGE_MANAGERS))
__TS__SparseArrayPush(
    ____array_0,
    unpack(__TS__StringSplit("npx pnpx bunx node corepack cross-env dotenv uv uvx poetry pipenv pipx pdm hatch pixi rye python py", " "))
)
__TS__SparseArrayPush(
    ____array_0,
    unpack(__TS__StringSplit("bundle rake composer php go mise nix devbox xargs env exec time sudo command if then do ! test", " "))
)
local LAUNCHERS = {__TS__SparseArraySpread(____array_0)}
local SHELLS = {
    "sh",
    "bash",
    "zsh",
    "dash",
    "nix-shell"
}
local NOT_A_RUN = __TS__StringSplit("install add i get remove update upgrade build pip -v", " ")
local ONLY_ASKS = {
    "--version",
    "-version",
    "version",
    "--help",
    "--init"
}
local TAKES_A_PACKAGE = {
    "--with",
    "--from",
    "--group",
    "--only-group",
    "--extra",
    "--package",
    "-p",
    "--filter",
    "-F"
}
local LAUNCHER_COMMANDS = {
    "run",
    "run-script",
    "exec",
    "dlx",
    "x",
    "tool",
    "develop",
    "shell",
    "bin"
}
local MAX_LAUNCHER_WORDS = 16
local MAX_SCRIPT_DEPTH = 4
local MAX_WORDS = 500
local MAX_WORD_BYTES = 4096
local MAX_BYTES_IN_FOLDER = 2 ^ 20
function ____exports.programOf(word)
    local name = (string.gsub(word, "^.*[/\\)}#]", ""))
    for ____, noise in ipairs({
        "^[@+-]+",
        "[@=].*",
        "%.exe$",
        "%.cmd$",
        "%.phar$",
        "%.c?js$",
        "%-%d[%d.]*$"
    }) do
        name = (string.gsub(name, noise, ""))
    end
    return matches(name, "^python[%d.]*$") and "python" or name
end
local function manifestFor(word, before, launcher)
    if launcher == nil then
        launcher = ""
    end
    if before == "exec" then
        return nil
    end
    if __TS__ArrayIncludes(PACKAGE_MANAGERS, launcher) then
        return "package.json"
    end
    return (launcher == "composer" or __TS__StringStartsWith(word, "@")) and "composer.json" or nil
end
local function scriptIn(folder, manifest, name)
    local ok, data = pcall(function() return findIn(folder, manifest) == nil and ({}) or dataIn(folder, manifest) end)
    local ____ok_1
    if ok then
        ____ok_1 = valueAt(data, "scripts")
    else
        ____ok_1 = nil
    end
    local scripts = ____ok_1
    return isMap(scripts) and scripts[name] ~= nil and table.concat(
        stringsOf(scripts[name]),
        "\n"
    ) or nil
end
local function inlineCommands(program, words)
    if not __TS__ArrayIncludes(SHELLS, program) then
        return nil
    end
    local flag = __TS__ArrayFindIndex(
        words,
        function(____, word) return matches(word, "^%-%l*c$") or word == "--run" or word == "--command" end
    )
    if flag < 0 then
        return nil
    end
    local given = __TS__ArraySlice(words, flag + 3)
    return __TS__ArrayMap(
        shellCommands(words[flag + 1 + 1] or ""),
        function(____, command)
            local ____command_includes_result_3
            if __TS__ArrayIncludes(command, "$@") then
                local ____array_2 = __TS__SparseArrayNew(unpack(command))
                __TS__SparseArrayPush(
                    ____array_2,
                    unpack(given)
                )
                ____command_includes_result_3 = {__TS__SparseArraySpread(____array_2)}
            else
                ____command_includes_result_3 = command
            end
            return ____command_includes_result_3
        end
    )
end
local function restFor(____bindingPattern0, program, words)
    local commands
    commands = ____bindingPattern0.commands
    if commands == nil then
        commands = {}
    end
    for ____, command in ipairs(commands) do
        do
            local ____TS__StringSplit_result_4 = __TS__StringSplit(command, " ")
            local name = ____TS__StringSplit_result_4[1]
            local wanted = __TS__ArraySlice(____TS__StringSplit_result_4, 1)
            local function fits(word)
                local ____word_startsWith_result_5
                if __TS__StringStartsWith(word, "!") then
                    ____word_startsWith_result_5 = not __TS__ArrayIncludes(
                        words,
                        string.sub(word, 2)
                    )
                else
                    ____word_startsWith_result_5 = __TS__ArrayIncludes(words, word)
                end
                return ____word_startsWith_result_5
            end
            if name ~= program or not __TS__ArrayEvery(
                wanted,
                function(____, each) return fits(each) end
            ) then
                goto __continue16
            end
            local subcommand = __TS__ArrayFindIndex(
                words,
                function(____, word) return __TS__ArrayIncludes(wanted, word) and not __TS__StringStartsWith(word, "-") end
            )
            local function isOwn(index)
                return __TS__ArraySome(
                    {words[index + 1] or "", words[index] or ""},
                    function(____, word) return __TS__StringStartsWith(word, "-") end
                )
            end
            return __TS__ArrayFilter(
                words,
                function(____, word, index) return not __TS__ArrayIncludes(wanted, word) and (index > subcommand or isOwn(index)) end
            )
        end
        ::__continue16::
    end
    return nil
end
local function isLaunchersOwn(word, before)
    if before == nil then
        before = ""
    end
    local isValue = __TS__StringStartsWith(before, "-") and before ~= "-m" and before ~= "--"
    return __TS__StringStartsWith(word, "-") or isValue or __TS__ArrayIncludes(LAUNCHER_COMMANDS, word) or matches(word, "^[$.]") or __TS__StringEndsWith(word, ".js")
end
local function searched(words)
    local ____end = __TS__ArrayFindIndex(
        words,
        function(____, word) return matches(word, "^[-(!]") end
    )
    local ____words_7 = words
    local ____temp_6
    if ____end < 0 then
        ____temp_6 = nil
    else
        ____temp_6 = ____end
    end
    return __TS__ArraySlice(____words_7, 1, ____temp_6)
end
local function spend(folder, words)
    local used = memo(
        folder,
        spend,
        function() return {bytes = 0} end
    )
    for ____, word in ipairs(words) do
        used.bytes = used.bytes + (#word + 1)
    end
    if used.bytes > MAX_BYTES_IN_FOLDER then
        error("there are too many commands", 0)
    end
end
local function baseAfter(____bindingPattern0, target)
    local style
    local base
    local folder
    folder = ____bindingPattern0.folder
    base = ____bindingPattern0.base
    if base == nil then
        base = ""
    end
    style = ____bindingPattern0.style
    local path = tidyPath((base .. "/") .. target) or ""
    return style == "mention" and typeIn(folder, path) ~= "directory" and "" or path
end
function ____exports.readCommands(commands, setting)
    local readScript, readOne, readAll, reading
    function readScript(manifest, word, given, here, depth)
        local name = string.gsub(word, "^@", "")
        local ____temp_8
        if (here.base or "") == "" then
            ____temp_8 = scriptIn(setting.folder, manifest, name)
        else
            ____temp_8 = nil
        end
        local script = ____temp_8
        if script == nil or depth >= MAX_SCRIPT_DEPTH then
            return false
        end
        local inner, more = shellCommands(script), __TS__ArrayFilter(
            given,
            function(____, word) return word ~= "--" end
        )
        local ____opt_9 = inner[#inner]
        if ____opt_9 ~= nil then
            __TS__ArrayPushArray(inner[#inner], more)
        end
        if __TS__ArraySome(
            more,
            function(____, word) return not __TS__StringStartsWith(word, "-") end
        ) then
            local ____reading_completed_11 = reading.completed
            ____reading_completed_11[#____reading_completed_11 + 1] = name
        end
        if here.style == "hook" or #more > 0 then
            readAll(inner, here, depth + 1)
        end
        return true
    end
    function readOne(words, here, depth)
        if #words > MAX_WORDS then
            error("a command is too long", 0)
        end
        local launcher
        for ____, ____value in __TS__Iterator(__TS__ArrayEntries(words)) do
            local index = ____value[1]
            local word = ____value[2]
            do
                if #word > MAX_WORD_BYTES then
                    return false
                end
                local program, rest = ____exports.programOf(word), __TS__ArraySlice(words, index + 1)
                if matches(word, "^[%w_]+=") or __TS__ArrayIncludes(TAKES_A_PACKAGE, words[index] or "") then
                    goto __continue43
                end
                if __TS__ArrayIncludes(NOT_A_RUN, word) then
                    return false
                end
                local manifest = manifestFor(word, words[index], launcher)
                if manifest ~= nil and readScript(
                    manifest,
                    word,
                    rest,
                    here,
                    depth
                ) then
                    return true
                end
                local ____temp_12
                if depth < MAX_SCRIPT_DEPTH then
                    ____temp_12 = inlineCommands(program, rest)
                else
                    ____temp_12 = nil
                end
                local inline = ____temp_12
                if inline ~= nil then
                    readAll(inline, here, depth + 1)
                    return true
                end
                local found = __TS__ArrayFlatMap(
                    toolsForProgram(program),
                    function(____, tool)
                        local ____ONLY_ASKS_includes_result_13
                        if __TS__ArrayIncludes(ONLY_ASKS, rest[1] or "") then
                            ____ONLY_ASKS_includes_result_13 = nil
                        else
                            ____ONLY_ASKS_includes_result_13 = restFor(tool, program, rest)
                        end
                        local left = ____ONLY_ASKS_includes_result_13
                        return left == nil and ({}) or ({readArguments(tool, left, here)})
                    end
                )
                __TS__ArrayPushArray(reading.uses, found)
                if #found > 0 then
                    return true
                end
                local isInterpreter = isVariable(word) and rest[1] == "-m"
                if __TS__ArrayIncludes(LAUNCHERS, program) or isInterpreter then
                    launcher = program
                elseif launcher == nil or index > MAX_LAUNCHER_WORDS or not isLaunchersOwn(word, words[index]) then
                    return false
                end
            end
            ::__continue43::
        end
        return false
    end
    function readAll(list, start, depth)
        local here = start
        local left = {}
        for ____, ____value in __TS__Iterator(__TS__ArrayEntries(list)) do
            local index = ____value[1]
            local words = ____value[2]
            spend(setting.folder, words)
            local before = list[index] or ({})
            local isFed = words[1] == "xargs"
            local fed = isFed and before[1] == "find" and searched(before) or (isFed and here.style == "script" and ({"$(xargs)"}) or ({}))
            local exec = words[1] == "find" and __TS__ArrayIndexOf(words, "-exec") or -1
            local ____temp_16
            if exec < 0 then
                local ____array_14 = __TS__SparseArrayNew(unpack(words))
                __TS__SparseArrayPush(
                    ____array_14,
                    unpack(fed)
                )
                ____temp_16 = {__TS__SparseArraySpread(____array_14)}
            else
                local ____array_15 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
                    __TS__ArraySlice(words, exec + 1),
                    function(____, word) return word ~= "{}" and word ~= ";" end
                )))
                __TS__SparseArrayPush(
                    ____array_15,
                    unpack(searched(words))
                )
                ____temp_16 = {__TS__SparseArraySpread(____array_15)}
            end
            local command = ____temp_16
            if words[1] == "pushd" then
                left[#left + 1] = here
            end
            if words[1] == "cd" or words[1] == "pushd" then
                here = __TS__ObjectAssign(
                    {},
                    here,
                    {base = baseAfter(here, words[2] or "")}
                )
            elseif words[1] == "popd" then
                here = table.remove(left) or start
            elseif not readOne(command, here, depth) then
                local ____reading_others_17 = reading.others
                ____reading_others_17[#____reading_others_17 + 1] = words
            end
        end
    end
    reading = {uses = {}, completed = {}, others = {}}
    readAll(commands, setting, 0)
    return reading
end
function ____exports.usesIn(script, setting)
    return ____exports.readCommands(
        shellCommands(script),
        setting
    ).uses
end
return ____exports
