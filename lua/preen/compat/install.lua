-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____load = require("preen.util.load")
local searchers = ____load.searchers
local ____plugins = require("preen.compat.plugins")
local isOff = ____plugins.isOff
local PLUGINS = ____plugins.PLUGINS
function ____exports.installSearcher()
    if vim.g.loaded_preen_compat == true then
        return
    end
    vim.g.loaded_preen_compat = true
    searchers[#searchers + 1] = function(name)
        local plugin, submodule = string.match(name, "^([^./]+)[./]?(.*)$")
        if plugin == nil or PLUGINS[plugin] == nil or isOff() then
            return nil
        end
        return require("preen.compat.serve").loaderFor(name, plugin, submodule or "")
    end
end
return ____exports
