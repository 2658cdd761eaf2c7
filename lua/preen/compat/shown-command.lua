-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____executable = require("preen.project.executable")
local findExecutable = ____executable.findExecutable
local ____context = require("preen.tool.context")
local compute = ____context.compute
function ____exports.commandIn(tool, ctx)
    local command = compute(tool.command, tool, ctx)
    local ____temp_0
    if command == nil then
        ____temp_0 = nil
    else
        ____temp_0 = findExecutable(command, ctx.dirname, tool.local_dirs or ({}))
    end
    local found = ____temp_0
    return (found and found.fromProject) == true and found.path or command
end
return ____exports
