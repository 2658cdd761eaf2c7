-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____load = require("preen.util.load")
local load = ____load.load
function ____exports.showInfo(plugin, command)
    local function definition()
        local ____opt_0 = vim.api.nvim_get_commands({})[command]
        return ____opt_0 and ____opt_0.definition
    end
    local before = definition()
    load(plugin)
    vim.cmd(definition() == before and "Preen info" or command)
end
return ____exports
