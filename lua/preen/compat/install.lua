-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local isOff
local ____load = require("preen.util.load")
local searchers = ____load.searchers
function isOff()
    return vim.g.preen_compat == false or vim.g.preen_compat == 0
end
function ____exports.offer(name, run, options)
    if vim.fn.exists(":" .. name) ~= 2 then
        vim.api.nvim_create_user_command(name, run, options)
    end
end
function ____exports.offerCommands()
    if isOff() then
        return
    end
    ____exports.offer(
        "ConformInfo",
        function()
            require("preen.compat.info-command").showInfo("conform", "ConformInfo")
        end,
        {desc = "Show what preen runs in this buffer"}
    )
end
local PLUGINS = {conform = {"conform.nvim"}, lint = {"nvim-lint"}, ["null-ls"] = {"none-ls.nvim", "null-ls.nvim"}, guard = {"guard.nvim"}}
function ____exports.installSearcher()
    if vim.g.loaded_preen_compat == true then
        return
    end
    vim.g.loaded_preen_compat = true
    searchers[#searchers + 1] = function(name)
        local plugin, submodule = string.match(name, "^([^./]+)[./]?(.*)$")
        local ____temp_0
        if plugin == nil then
            ____temp_0 = nil
        else
            ____temp_0 = PLUGINS[plugin]
        end
        local specNames = ____temp_0
        if plugin == nil or specNames == nil or isOff() then
            return nil
        end
        return require("preen.compat.serve").loaderFor(name, submodule or "", {plugin = plugin, specNames = specNames, offerCommands = ____exports.offerCommands})
    end
end
return ____exports
