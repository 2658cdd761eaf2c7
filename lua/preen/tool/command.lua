-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____programs = require("preen.process.programs")
local installedProgram = ____programs.installedProgram
local ____quote = require("preen.process.quote")
local quotePosix = ____quote.quotePosix
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____files = require("preen.util.files")
local exists = ____files.exists
local IS_WINDOWS = ____files.IS_WINDOWS
local ____paths = require("preen.util.paths")
local isInside = ____paths.isInside
local userPath = ____paths.userPath
local ____context = require("preen.tool.context")
local compute = ____context.compute
local withFields = ____context.withFields
local ____markers = require("preen.project.markers")
local markerIn = ____markers.markerIn
local projectFolders = ____markers.projectFolders
local ____user_2Dargs = require("preen.tool.user-args")
local surroundArgs = ____user_2Dargs.surroundArgs
local ____muted = require("preen.tool.muted")
local wordsUnfitForMirror = ____muted.wordsUnfitForMirror
local ____placeholders = require("preen.tool.placeholders")
local fillArgument = ____placeholders.fillArgument
local placeholdersFor = ____placeholders.placeholdersFor
local ____shell_2Dscript = require("preen.tool.shell-script")
local expectsScript = ____shell_2Dscript.expectsScript
local fillScript = ____shell_2Dscript.fillScript
local isShell = ____shell_2Dscript.isShell
local refuseUnsafeNames = ____shell_2Dscript.refuseUnsafeNames
local ____windows_2Dscript = require("preen.tool.windows-script")
local scriptCommand = ____windows_2Dscript.scriptCommand
local function defaultConfigArgs(____bindingPattern0, ctx)
    local config
    config = ____bindingPattern0.default_config
    if (config and config.path) == nil or config.flag == nil then
        return {}
    end
    if __TS__ArraySome(
        projectFolders(ctx.dirname),
        function(____, folder) return markerIn(folder, config.names or ({})) ~= nil end
    ) then
        return {}
    end
    local path = userPath(config.path)
    if not exists(path) then
        error(("default_config.path " .. path) .. " does not exist", 0)
    end
    return matches(config.flag, "[=:]$") and ({config.flag .. path}) or ({config.flag, path})
end
local function afterSubcommands(args, extra, tool)
    local ____opt_2 = tool.default_config
    local position = ____opt_2 and ____opt_2.position or 0
    local ____array_4 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(args, 0, position)))
    __TS__SparseArrayPush(
        ____array_4,
        unpack(extra)
    )
    __TS__SparseArrayPush(
        ____array_4,
        unpack(__TS__ArraySlice(args, position))
    )
    return {__TS__SparseArraySpread(____array_4)}
end
local function withDefaultConfig(args, tool, ctx)
    local extra = defaultConfigArgs(tool, ctx)
    if extra[1] == nil or require("preen.tool.flags").givesFlag(args, extra[1]) then
        return args
    end
    if type(args) == "string" then
        return surroundArgs(extra, args, nil)
    end
    return afterSubcommands(args, extra, tool)
end
local function withAddedArgs(args, tool, ctx)
    if tool.added_args == nil or type(args) == "string" then
        return args
    end
    local added = compute(tool.added_args, tool, ctx) or ({})
    return afterSubcommands(
        args,
        require("preen.tool.flags").notYetGiven(added, args, tool.flags),
        tool
    )
end
local function toWord(argument)
    if type(argument) == "string" or type(argument) == "number" then
        return tostring(argument)
    end
    error(
        ("its args hold a " .. type(argument)) .. " where a string belongs",
        0
    )
end
local function posixShell()
    if isShell(vim.o.shell) then
        return (string.gsub(vim.o.shell, "^\"(.*)\"$", "%1"))
    end
    local ____IS_WINDOWS_5
    if IS_WINDOWS then
        ____IS_WINDOWS_5 = installedProgram("sh")
    else
        ____IS_WINDOWS_5 = "sh"
    end
    return ____IS_WINDOWS_5
end
local function folderFor(file, filename, cwd)
    if file == filename or not vim.endswith(file, filename) then
        return cwd
    end
    local folder = cwd or vim.fn.getcwd()
    return isInside(filename, folder) and string.sub(file, 1, #file - #filename) .. folder or cwd
end
function ____exports.buildCommand(tool, argsField, original, file)
    if file == nil then
        file = original.filename
    end
    local ____tool_6 = tool
    local executable = ____tool_6.executable
    if executable == nil then
        executable = ""
    end
    local launch = ____tool_6.launch
    local cwd = folderFor(file, original.filename, tool.cwd)
    local definition = tool.definition
    local ctx = withFields(original, {filename = file, executable = executable, launch = launch})
    local given = compute(argsField, definition, ctx) or ({})
    if type(given) ~= "string" and type(given) ~= "table" then
        error(
            ("its args are a " .. type(given)) .. ", not a list or a string",
            0
        )
    end
    local args = withAddedArgs(
        withDefaultConfig(given, definition, original),
        definition,
        ctx
    )
    local env = __TS__ObjectAssign(
        {},
        compute(definition.env, definition, ctx)
    )
    local values = __TS__ObjectAssign(
        {},
        placeholdersFor(ctx, cwd),
        compute(definition.placeholders, definition, ctx)
    )
    local command = {cwd = cwd, env = env, clearEnv = definition.clear_env, launch = launch}
    if type(args) == "string" then
        local ____temp_9
        if (launch and launch.words[1]) == nil then
            ____temp_9 = posixShell()
        else
            ____temp_9 = "sh"
        end
        local shell = ____temp_9
        if shell == nil then
            return scriptCommand(
                __TS__ObjectAssign({}, command, {argv = {}}),
                executable,
                args,
                values
            )
        end
        local script = (quotePosix(executable) .. " ") .. fillScript(args, values, env, executable)
        return __TS__ObjectAssign({}, command, {argv = {shell, "-c", script}})
    end
    local argv = {executable}
    local unfit = file == original.filename and ({}) or wordsUnfitForMirror(definition, original)
    for ____, argument in ipairs(args) do
        do
            local word = toWord(argument)
            if __TS__ArrayIncludes(unfit, word) then
                goto __continue23
            end
            refuseUnsafeNames(argv, word, values)
            argv[#argv + 1] = expectsScript(argv) and fillScript(word, values, env) or fillArgument(word, values)
        end
        ::__continue23::
    end
    return __TS__ObjectAssign({}, command, {argv = argv})
end
return ____exports
