-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____load = require("preen.util.load")
local load = ____load.load
local loadedModules = ____load.loadedModules
local searchers = ____load.searchers
local ____plugins = require("preen.compat.plugins")
local offerCommands = ____plugins.offerCommands
local PLUGINS = ____plugins.PLUGINS
local TELLTALES = {guard = "guard.filetype"}
local askingOthers = false
local function isInstalled(plugin)
    askingOthers = true
    local found = __TS__ArraySome(
        searchers,
        function(____, searcher)
            local ok, loader = pcall(searcher, TELLTALES[plugin] or plugin)
            return ok and type(loader) == "function"
        end
    )
    askingOthers = false
    return found
end
local function loadVirtualSpec(plugin)
    local lazy = loadedModules.lazy
    local loader = loadedModules["lazy.core.loader"]
    if lazy == nil or (loader and loader.did_handlers) ~= true then
        return
    end
    for ____, ____value in ipairs(lazy.plugins()) do
        local name = ____value.name
        local virtual = ____value.virtual
        local state = ____value._
        local ____temp_6 = virtual == true and (state and state.loaded) == nil
        if ____temp_6 then
            local ____opt_4 = PLUGINS[plugin]
            ____temp_6 = (____opt_4 and __TS__ArrayIncludes(PLUGINS[plugin], name)) == true
        end
        if ____temp_6 then
            lazy.load({plugins = {name}})
        end
    end
end
function ____exports.loaderFor(name, plugin, submodule)
    if askingOthers or isInstalled(plugin) then
        return nil
    end
    local modules = load(("preen.compat." .. plugin) .. ".modules")
    local module = modules.find((string.gsub(submodule, "/", ".")))
    if module == nil then
        return nil
    end
    return function()
        loadedModules[name] = module
        if not vim.in_fast_event() then
            loadVirtualSpec(plugin)
            offerCommands()
            local ____opt_7 = modules.offerCommands
            if ____opt_7 ~= nil then
                ____opt_7()
            end
        end
        return module
    end
end
return ____exports
