-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local ____files = require("preen.util.files")
local IS_WINDOWS = ____files.IS_WINDOWS
local ____paths = require("preen.util.paths")
local relativePath = ____paths.relativePath
local ____command = require("preen.tool.command")
local buildCommand = ____command.buildCommand
local ____context = require("preen.tool.context")
local compute = ____context.compute
local withFields = ____context.withFields
local ____muted = require("preen.tool.muted")
local settingsToMute = ____muted.settingsToMute
local ____path_2Dmap = require("preen.tool.path-map")
local pathThere = ____path_2Dmap.pathThere
local MAX_PATH_BYTES = IS_WINDOWS and 6000 or 120000
function ____exports.sharedWords(tool, call, ctx)
    if call.unless ~= nil and findMarker(ctx.dirname, call.unless) ~= nil then
        return nil
    end
    local isProject = call.project ~= nil or tool.definition.scope == "project"
    if not isProject and #settingsToMute(tool.definition, ctx) > 0 then
        return nil
    end
    local ____tool_0 = tool
    local definition = ____tool_0.definition
    local executable = ____tool_0.executable
    local launch = ____tool_0.launch
    local field = definition.args
    local ____temp_1
    if type(field) == "function" then
        ____temp_1 = compute(
            field,
            definition,
            withFields(ctx, {executable = executable, launch = launch})
        )
    else
        ____temp_1 = field
    end
    local args = ____temp_1
    if type(args) == "string" then
        return nil
    end
    local words = {}
    for ____, argument in ipairs(args or ({})) do
        do
            local word = tostring(argument)
            local ____opt_2 = call.instead_of
            if (____opt_2 and __TS__ArrayIncludes(call.instead_of, word)) == true then
                goto __continue6
            end
            if word == "-" or matches(word, "%$%u") or contains(word, ctx.filename) then
                return nil
            end
            words[#words + 1] = word
        end
        ::__continue6::
    end
    return words
end
function ____exports.rootOf(____bindingPattern0)
    local cwd
    cwd = ____bindingPattern0.cwd
    return cwd or vim.fn.getcwd()
end
function ____exports.pathArgument(path, root)
    local relative = relativePath(path, root)
    if relative == "" then
        return "."
    end
    return matches(relative, "^[%w_.]") and relative or "./" .. relative
end
function ____exports.pathForTool(tool, path)
    local isMapped = tool.launch ~= nil and pathThere(path, tool.launch.mounts) ~= nil
    return isMapped and path or ____exports.pathArgument(
        path,
        ____exports.rootOf(tool)
    )
end
function ____exports.inPortions(items, sizeOf)
    local portions = {}
    local room = 0
    for ____, item in ipairs(items) do
        local size = sizeOf(item) + 3
        if size > room then
            portions[#portions + 1] = {}
            room = MAX_PATH_BYTES
        end
        local ____opt_4 = portions[#portions]
        if ____opt_4 ~= nil then
            local ____portions_index_5 = portions[#portions]
            ____portions_index_5[#____portions_index_5 + 1] = item
        end
        room = room - size
    end
    return portions
end
function ____exports.pathsCommand(tool, ctx, words, paths)
    local command = buildCommand(tool, words, ctx)
    vim.list_extend(command.argv, paths)
    local ____command_env_9 = command.env
    local ____opt_7 = tool.definition.paths
    command.env = __TS__ObjectAssign({}, ____command_env_9, ____opt_7 and ____opt_7.env)
    return command
end
return ____exports
