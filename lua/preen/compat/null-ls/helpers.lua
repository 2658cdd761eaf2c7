-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local ____shape = require("preen.config.shape")
local BOOLEAN = ____shape.BOOLEAN
local STRING = ____shape.STRING
local ____checked = require("preen.compat.checked")
local checkedOptions = ____checked.checkedOptions
local ____supply = require("preen.compat.supply")
local refusingOthers = ____supply.refusingOthers
local ____builtins = require("preen.compat.null-ls.builtins")
local adjustable = ____builtins.adjustable
local ____range_2Dargs = require("preen.compat.null-ls.range-args")
local rangeArgs = ____range_2Dargs.rangeArgs
local ____shape = require("preen.compat.null-ls.shape")
local GENERATOR_FIELDS = ____shape.GENERATOR_FIELDS
local NATIVE_WAYS = ____shape.NATIVE_WAYS
local WITH_FIELDS = ____shape.WITH_FIELDS
local MISPLACED = {async = BOOLEAN, method = WITH_FIELDS.method, name = STRING, ignore_stdout = BOOLEAN}
local function generatorFactory(given)
    local opts = checkedOptions(
        "null-ls: generator()",
        given,
        __TS__ObjectAssign({}, GENERATOR_FIELDS, MISPLACED),
        NATIVE_WAYS
    )
    return {opts = opts, multiple_files = opts.multiple_files}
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
    local generator = factory and factory(options) or source.generator
    return adjustable(__TS__ObjectAssign({}, source, {generator = generator, _opts = generator and generator.opts, _factory = factory}))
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
        range_formatting_args_factory = rangeArgs,
        cache = require("preen.compat.null-ls.cache"),
        diagnostics = refusingOthers("null-ls: helpers.diagnostics", parsers, {_ = "use require(\"preen.parser\")"})
    },
    NATIVE_WAYS
)
return ____exports
