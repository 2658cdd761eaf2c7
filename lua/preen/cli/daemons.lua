-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____task = require("preen.process.task")
local block = ____task.block
local start = ____task.start
local withTimeout = ____task.withTimeout
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____context = require("preen.tool.context")
local withFields = ____context.withFields
local ____command = require("preen.tool.command")
local buildCommand = ____command.buildCommand
local ____run = require("preen.tool.run")
local runTool = ____run.runTool
local PATIENCE_MS = 20000
local seen = {}
local stops = {}
function ____exports.watchDaemon(ready, given)
    local tool = ready
    local ____tool_definition_0 = tool.definition
    local daemon = ____tool_definition_0.daemon
    local key = ((tool.executable or "") .. "\n") .. (tool.cwd or "")
    if daemon == nil or seen[key] ~= nil then
        return
    end
    seen[key] = true
    local ctx = withFields(given, {lines = {}})
    local plain = __TS__ObjectAssign(
        {},
        tool,
        {definition = __TS__ObjectAssign({}, tool.definition, {default_config = {}})}
    )
    local function ask(args)
        return withTimeout(
            PATIENCE_MS,
            function() return runTool({
                tool = tool.name,
                ctx = ctx,
                command = buildCommand(plain, args, ctx)
            }) end
        )
    end
    local status = ask(daemon.status)
    if status.status ~= "done" or not matches(status.value.stdout .. status.value.stderr, daemon.absent) then
        return
    end
    stops[#stops + 1] = function() return ask(daemon.stop) end
end
function ____exports.stopDaemons()
    for ____, task in ipairs(__TS__ArrayMap(
        __TS__ArraySplice(stops, 0),
        function(____, stop) return start(stop) end
    )) do
        block(task)
    end
end
return ____exports
