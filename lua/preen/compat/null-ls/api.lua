-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____checked = require("preen.compat.checked")
local checkedOptions = ____checked.checkedOptions
local ____supply = require("preen.compat.supply")
local refusingOthers = ____supply.refusingOthers
local ____builtins = require("preen.compat.null-ls.builtins")
local builtins = ____builtins.builtins
local ____config = require("preen.compat.null-ls.config")
local config = ____config.config
local CONFIG_FIELDS = ____config.CONFIG_FIELDS
local ____methods = require("preen.compat.null-ls.methods")
local METHODS = ____methods.METHODS
local ____registry = require("preen.compat.null-ls.registry")
local isRegistered = ____registry.isRegistered
local register = ____registry.register
local function helpers()
    return require("preen.compat.null-ls.helpers")
end
local LISTING = "use :Preen info, or require(\"preen\").list_formatters()"
local NATIVE_WAYS = {
    _ = "see require(\"preen\") and :help preen-migrating",
    enable = "use :Preen enable null-ls:NAME",
    disable = "use :Preen disable null-ls:NAME",
    toggle = "use :Preen toggle null-ls:NAME",
    deregister = "use :Preen disable null-ls:NAME",
    reset_sources = "use :Preen disable",
    get_source = LISTING,
    get_sources = LISTING,
    root_dir_async = "use root_dir, or root_markers in formatters.NAME or linters.NAME"
}
local function setup(given)
    local ____checkedOptions_result_0 = checkedOptions("null-ls: setup()", given, CONFIG_FIELDS, NATIVE_WAYS)
    local sources = ____checkedOptions_result_0.sources
    local options = __TS__ObjectRest(____checkedOptions_result_0, {sources = true})
    __TS__ObjectAssign(config, options)
    settings.lint_debounce_ms = options.debounce or settings.lint_debounce_ms
    if options.debug == true then
        settings.log_level = 1
    end
    local ____register_2 = register
    local ____sources_1 = sources
    if ____sources_1 == nil then
        ____sources_1 = {}
    end
    ____register_2(____sources_1)
end
local ____exports = refusingOthers(
    "require(\"null-ls\")",
    {
        setup = setup,
        config = setup,
        register = register,
        is_registered = isRegistered,
        methods = METHODS,
        builtins = builtins,
        generator = function(options) return helpers().generator_factory(options) end,
        formatter = function(options) return helpers().formatter_factory(options) end
    },
    NATIVE_WAYS
)
return ____exports
