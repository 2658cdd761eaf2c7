-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____checked = require("preen.compat.checked")
local checkedOptions = ____checked.checkedOptions
local ____replaced = require("preen.compat.replaced")
local replacement = ____replaced.replacement
local ____supply = require("preen.compat.supply")
local refusingOthers = ____supply.refusingOthers
local ____builtins = require("preen.compat.null-ls.builtins")
local builtins = ____builtins.builtins
local ____config = require("preen.compat.null-ls.config")
local config = ____config.config
local CONFIG_FIELDS = ____config.CONFIG_FIELDS
local ____methods = require("preen.compat.null-ls.methods")
local METHODS_MODULE = ____methods.METHODS_MODULE
local registry = require("preen.compat.null-ls.sources")
local function helpers()
    return require("preen.compat.null-ls.helpers")
end
local NATIVE_WAYS = {_ = "see require(\"preen\") and :help preen-from-null-ls"}
local function fromSources(key)
    local own = registry[key]
    return function(...) return (replacement("null-ls.sources", key) or own)(...) end
end
local function setup(given)
    local ____checkedOptions_result_0 = checkedOptions("null-ls: setup()", given, CONFIG_FIELDS, NATIVE_WAYS)
    local sources = ____checkedOptions_result_0.sources
    local options = __TS__ObjectRest(____checkedOptions_result_0, {sources = true})
    __TS__ObjectAssign(config, options)
    settings.lint_debounce_ms = options.debounce or settings.lint_debounce_ms
    if options.debug == true then
        settings.log_level = 1
    end
    local ____fromSources_result_2 = fromSources("register")
    local ____sources_1 = sources
    if ____sources_1 == nil then
        ____sources_1 = {}
    end
    ____fromSources_result_2(____sources_1)
end
local ____exports = refusingOthers(
    "require(\"null-ls\")",
    {
        setup = setup,
        config = setup,
        register = fromSources("register"),
        register_name = fromSources("register_name"),
        is_registered = fromSources("is_registered"),
        get_source = fromSources("get"),
        get_sources = fromSources("get_all"),
        enable = fromSources("enable"),
        disable = fromSources("disable"),
        toggle = fromSources("toggle"),
        deregister = fromSources("deregister"),
        reset_sources = fromSources("reset"),
        methods = METHODS_MODULE.internal,
        builtins = builtins,
        generator = function(options) return helpers().generator_factory(options) end,
        formatter = function(options) return helpers().formatter_factory(options) end
    },
    NATIVE_WAYS
)
return ____exports
