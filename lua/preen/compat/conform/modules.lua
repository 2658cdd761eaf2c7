-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____adapters = require("preen.config.adapters")
local adapters = ____adapters.adapters
local ____load = require("preen.util.load")
local load = ____load.load
local MODULES = {
    [""] = "api",
    errors = "errors",
    formatters = "formatters",
    fs = "fs",
    health = "health",
    log = "log",
    lsp_format = "lsp-format",
    runner = "runner",
    util = "util"
}
local function definitions()
    return require("preen.compat.conform.definitions")
end
adapters.conform = {
    respell = function(kind, entry)
        local ____temp_0
        if kind == "formatter" then
            ____temp_0 = definitions().formatterList(entry)
        else
            ____temp_0 = nil
        end
        return ____temp_0
    end,
    builtin = function(kind, name)
        local ____temp_1
        if kind == "formatter" then
            ____temp_1 = definitions().formatterNamed(name)
        else
            ____temp_1 = nil
        end
        return ____temp_1
    end,
    amend = function(kind, name, define, ____bindingPattern0)
        local buffer
        buffer = ____bindingPattern0.buffer
        return kind == "formatter" and definitions().amended(name, define, buffer) or nil
    end
}
function ____exports.find(submodule)
    local formatter = string.match(submodule, "^formatters%.([^.]+)$")
    if formatter ~= nil then
        return require("preen.compat.conform.builtins").viewOf(formatter)
    end
    local file = MODULES[submodule]
    local ____temp_2
    if file == nil then
        ____temp_2 = nil
    else
        ____temp_2 = load("preen.compat.conform." .. file)
    end
    return ____temp_2
end
return ____exports
