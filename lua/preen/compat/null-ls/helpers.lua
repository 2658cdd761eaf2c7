-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local ____checked = require("preen.compat.checked")
local checkedOptions = ____checked.checkedOptions
local ____supply = require("preen.compat.supply")
local refusingOthers = ____supply.refusingOthers
local ____builtins = require("preen.compat.null-ls.builtins")
local adjustable = ____builtins.adjustable
local ____shape = require("preen.compat.null-ls.shape")
local GENERATOR_FIELDS = ____shape.GENERATOR_FIELDS
local NATIVE_WAYS = ____shape.NATIVE_WAYS
local function generatorFactory(given)
    return {opts = checkedOptions("null-ls: generator()", given, GENERATOR_FIELDS, NATIVE_WAYS)}
end
local function formatterFactory(given)
    local opts = __TS__ObjectAssign(
        {ignore_stderr = true, from_temp_file = given and given.to_temp_file},
        generatorFactory(given).opts
    )
    opts.format = nil
    opts.on_output = function(params, done)
        local ____params_2 = params
        local output = ____params_2.output
        local ____done_4 = done
        local ____temp_3
        if output == nil then
            ____temp_3 = nil
        else
            ____temp_3 = {{text = output}}
        end
        ____done_4(____temp_3)
    end
    return {opts = opts}
end
local function makeBuiltin(____bindingPattern0)
    local source
    local options
    local factory
    factory = ____bindingPattern0.factory
    options = ____bindingPattern0.generator_opts
    source = __TS__ObjectRest(____bindingPattern0, {factory = true, generator_opts = true})
    return adjustable(__TS__ObjectAssign(
        {},
        source,
        {generator = factory and factory(options) or source.generator}
    ))
end
local parsers = __TS__ObjectAssign(
    {},
    require("preen.compat.null-ls.parsers")
)
local ____exports = refusingOthers(
    "null-ls: helpers",
    {
        generator_factory = generatorFactory,
        formatter_factory = formatterFactory,
        make_builtin = makeBuiltin,
        diagnostics = refusingOthers("null-ls: helpers.diagnostics", parsers, {_ = "use require(\"preen.parser\")"})
    },
    __TS__ObjectAssign({}, NATIVE_WAYS, {range_formatting_args_factory = "use range_args in formatters.NAME", cache = "pass the function itself, or use root_markers or local_dirs in formatters.NAME or linters.NAME"})
)
return ____exports
