-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____code_2Dtokens = require("preen.text.code-tokens")
local codeTokens = ____code_2Dtokens.codeTokens
local splitAt = ____code_2Dtokens.splitAt
local ____data = require("preen.text.data")
local entriesOf = ____data.entriesOf
local isMap = ____data.isMap
local itemsOf = ____data.itemsOf
local stringOf = ____data.stringOf
local stringsOf = ____data.stringsOf
local valueAt = ____data.valueAt
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local splitText = ____lines.splitText
local ____shell_2Dwords = require("preen.text.shell-words")
local shellCommands = ____shell_2Dwords.shellCommands
local ____arguments = require("preen.auto.arguments")
local isVariable = ____arguments.isVariable
local ____clues = require("preen.auto.clues")
local dataIn = ____clues.dataIn
local ____commands = require("preen.auto.commands")
local readCommands = ____commands.readCommands
local ____folder = require("preen.auto.folder")
local findIn = ____folder.findIn
local listIn = ____folder.listIn
local textIn = ____folder.textIn
local ____known = require("preen.auto.known")
local toolsForHook = ____known.toolsForHook
local ____scope = require("preen.auto.scope")
local tidyPath = ____scope.tidyPath
local ____scripts = require("preen.auto.sources.scripts")
local SCRIPT_FILES = ____scripts.SCRIPT_FILES
local scriptsOf = ____scripts.scriptsOf
local ____workflow_2Dsteps = require("preen.auto.sources.workflow-steps")
local matrixOf = ____workflow_2Dsteps.matrixOf
local usesOfAction = ____workflow_2Dsteps.usesOfAction
local withMatrix = ____workflow_2Dsteps.withMatrix
local CI_FILES = {
    ".github/workflows",
    ".gitlab-ci.yml",
    ".circleci/config.yml",
    ".travis.yml",
    "azure-pipelines.yml",
    ".woodpecker.yml"
}
local MAX_WORKFLOWS = 60
local MAX_VALUE_BYTES = 200
local COMMAND_KEYS = {
    "run",
    "script",
    "scripts",
    "command",
    "commands",
    "cmd",
    "cmds",
    "tasks",
    "bash"
}
local function withVariables(text)
    local values = {}
    local lines = splitText(text)
    for ____, line in ipairs(lines) do
        do
            local name, value = string.match((string.gsub(line, "^export ", "")), "^([%w_]+)%s*[:?]?=%s*(.*)")
            if name == nil or value == nil then
                goto __continue3
            end
            local isPlain = not (values[name] ~= nil) and #value < MAX_VALUE_BYTES and not __TS__StringEndsWith(value, "\\")
            values[name] = isPlain and (string.gsub(value, "[\"']", "")) or "$" .. name
        end
        ::__continue3::
    end
    local braced = string.gsub(
        text,
        "%$[({]([%w_]+)[)}]",
        function(name) return values[name] or ("${" .. name) .. "}" end
    )
    return (string.gsub(
        braced,
        "%$([%a_][%w_]*)",
        function(name) return values[name] or "$" .. name end
    ))
end
local function commandsIn(text)
    return __TS__ArrayFlatMap(
        splitText((string.gsub(text, "\\\r?\n", " "))),
        function(____, line) return shellCommands(line) end
    )
end
local function usesOf(commands, folder, base, follows)
    if base == nil then
        base = ""
    end
    if follows == nil then
        follows = true
    end
    local ____readCommands_result_0 = readCommands(commands, {folder = folder, base = base, style = "mention"})
    local uses = ____readCommands_result_0.uses
    local others = ____readCommands_result_0.others
    local called = __TS__ArrayFlatMap(
        follows and others or ({}),
        function(____, ____bindingPattern0)
            local second
            local first
            first = ____bindingPattern0[1]
            if first == nil then
                first = ""
            end
            second = ____bindingPattern0[2]
            if second == nil then
                second = ""
            end
            local word = (first == "bash" or first == "sh") and second or (string.gsub(first, "^@", ""))
            local ____temp_1
            if matches(word, "^[%w._][%w._/-]*$") and (contains(word, "/") or __TS__StringEndsWith(word, ".sh")) then
                ____temp_1 = tidyPath((base .. "/") .. word)
            else
                ____temp_1 = nil
            end
            local path = ____temp_1
            local ok, text = pcall(function() return path == nil and "" or textIn(folder, path) end)
            return ok and matches(text, "^#![^\n]*sh") and usesOf(
                commandsIn(withVariables(text)),
                folder,
                base,
                false
            ) or ({})
        end
    )
    local ____array_2 = __TS__SparseArrayNew(unpack(uses))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(called)
    )
    return {__TS__SparseArraySpread(____array_2)}
end
local function withDefaults(script)
    return (string.gsub(script, "{posargs:?([^{}]*)}", "%1"))
end
local function usesInData(data, outer, isCommand)
    local ____outer_3 = outer
    local folder = ____outer_3.folder
    if not isMap(data) then
        return __TS__ArrayFlatMap(
            itemsOf(data),
            function(____, item)
                if isMap(item) then
                    return usesInData(item, outer, false)
                end
                if not isCommand then
                    return {}
                end
                if type(item) == "table" then
                    return usesOf(
                        {stringsOf(item)},
                        folder,
                        outer.base
                    )
                end
                return usesOf(
                    commandsIn(withMatrix(
                        withDefaults(tostring(item)),
                        outer.matrix
                    )),
                    folder,
                    outer.base
                )
            end
        )
    end
    local ____stringOf_6 = stringOf
    local ____data_working_2Ddirectory_4 = data["working-directory"]
    if ____data_working_2Ddirectory_4 == nil then
        ____data_working_2Ddirectory_4 = valueAt(data, "defaults.run.working-directory")
    end
    local ____data_working_2Ddirectory_4_5 = ____data_working_2Ddirectory_4
    if ____data_working_2Ddirectory_4_5 == nil then
        ____data_working_2Ddirectory_4_5 = data.dir
    end
    local given = ____stringOf_6(____data_working_2Ddirectory_4_5)
    local base = given == nil and outer.base or (isVariable(given) and "" or (tidyPath(given) or ""))
    local here = {
        folder = folder,
        base = base,
        matrix = matrixOf(data) or outer.matrix
    }
    local inner = __TS__ArrayFlatMap(
        entriesOf(data),
        function(____, ____bindingPattern0)
            local value
            local key
            key = ____bindingPattern0[1]
            value = ____bindingPattern0[2]
            return usesInData(
                value,
                here,
                __TS__ArrayIncludes(COMMAND_KEYS, key) or isCommand and type(value) == "string"
            )
        end
    )
    local ____array_7 = __TS__SparseArrayNew(unpack(usesOfAction(data, {folder = folder, style = "mention"}, here.matrix)))
    __TS__SparseArrayPush(
        ____array_7,
        unpack(inner)
    )
    return {__TS__SparseArraySpread(____array_7)}
end
local function rakeTasks(text)
    local names = __TS__ArrayFlatMap(
        splitText(text),
        function(____, line) return (string.match(
            string.sub(line, 1, MAX_VALUE_BYTES),
            "^[^#]-([%w]+[:/]+[Rr]ake%a*)"
        )) or ({}) end
    )
    return __TS__ArrayMap(
        __TS__ArrayFlatMap(
            names,
            function(____, name) return toolsForHook(name) end
        ),
        function(____, tool) return {tool = tool, scopes = {}} end
    )
end
local function noxCommands(text)
    return __TS__ArrayMap(
        __TS__ArraySlice(
            vim.split(text, "session.run(", {plain = true}),
            1
        ),
        function(____, call)
            local ok, tokens = pcall(codeTokens, (string.match(call, "^[^)]*")) or "")
            return __TS__ArrayMap(
                splitAt(ok and tokens or ({}), ","),
                function(____, ____bindingPattern0)
                    local first
                    first = ____bindingPattern0[1]
                    return (first and first.kind) == "string" and first.text or "$computed"
                end
            )
        end
    )
end
local function invokeCommands(text)
    local commands = {}
    for command in string.gmatch(text, "run%(%s*f?\"([^\"\n]*)\"") do
        __TS__ArrayPushArray(
            commands,
            shellCommands(command)
        )
    end
    return commands
end
local function read(folder, file)
    if file == "Rakefile" then
        return rakeTasks(textIn(folder, file))
    end
    if file == "tasks.py" then
        return usesOf(
            invokeCommands(textIn(folder, file)),
            folder
        )
    end
    if file == "noxfile.py" then
        return usesOf(
            noxCommands(textIn(folder, file)),
            folder
        )
    end
    if matches(file, "%.ya?ml$") or matches(file, "%.toml$") or file == "tox.ini" then
        return usesInData(
            dataIn(folder, file),
            {folder = folder, base = ""},
            false
        )
    end
    local recipes = __TS__ArrayFilter(
        splitText((string.gsub(
            withVariables(textIn(folder, file)),
            "\\\r?\n",
            " "
        ))),
        function(____, line) return matches(line, "^%s") end
    )
    return __TS__ArrayFlatMap(
        recipes,
        function(____, line) return usesOf(
            shellCommands(line),
            folder
        ) end
    )
end
function ____exports.isCiFile(file)
    return __TS__ArraySome(
        CI_FILES,
        function(____, name) return __TS__StringStartsWith(file, name) end
    )
end
function ____exports.hasCi(folder)
    return __TS__ArraySome(
        CI_FILES,
        function(____, name) return findIn(folder, name) ~= nil end
    )
end
local ____array_10 = __TS__SparseArrayNew(unpack({
    "Makefile",
    "makefile",
    "GNUmakefile",
    "justfile",
    "Justfile",
    ".justfile",
    "Taskfile.yml",
    "Taskfile.yaml",
    "mise.toml",
    "Rakefile"
}))
__TS__SparseArrayPush(
    ____array_10,
    unpack({
        "tox.ini",
        "tox.toml",
        "noxfile.py",
        "tasks.py",
        "pyproject.toml"
    })
)
__TS__SparseArrayPush(
    ____array_10,
    unpack(CI_FILES)
)
____exports.mentions = {
    rank = 4,
    files = {__TS__SparseArraySpread(____array_10)},
    more = function(folder) return __TS__ArrayMap(
        __TS__ArraySlice(
            __TS__ArrayFilter(
                listIn(folder, ".github/workflows"),
                function(____, name) return matches(name, "%.ya?ml$") end
            ),
            0,
            MAX_WORKFLOWS
        ),
        function(____, name) return ".github/workflows/" .. name end
    ) end,
    read = function(folder, file) return {uses = read(folder, file)} end
}
____exports.otherScripts = {
    rank = 4,
    files = SCRIPT_FILES,
    read = function(folder, file) return {uses = __TS__ArrayFlatMap(
        scriptsOf(folder, file, false),
        function(____, ____bindingPattern0)
            local commands
            commands = ____bindingPattern0[2]
            return __TS__ArrayFilter(
                usesOf(commands, folder, "", false),
                function(____, ____bindingPattern0)
                    local tool
                    tool = ____bindingPattern0.tool
                    return tool.kind == "linter"
                end
            )
        end
    )} end
}
return ____exports
