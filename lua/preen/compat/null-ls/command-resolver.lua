-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____executable = require("preen.project.executable")
local findExecutable = ____executable.findExecutable
local function projectCopy(____bindingPattern0, folder)
    local bufname
    local command
    command = ____bindingPattern0.command
    if command == nil then
        command = ""
    end
    bufname = ____bindingPattern0.bufname
    local found = findExecutable(
        command,
        vim.fs.dirname(bufname),
        {folder}
    )
    return (found and found.fromProject) == true and found.path or nil
end
local function resolver(find)
    return function(params, done)
        local command = find(params)
        if done ~= nil then
            done(command)
        end
        return command
    end
end
function ____exports.generic(folder)
    if folder == nil then
        folder = "."
    end
    return resolver(function(params) return projectCopy(params, folder) end)
end
function ____exports.from_node_modules()
    return resolver(function(params) return projectCopy(params, "node_modules/.bin") or params.command end)
end
return ____exports
