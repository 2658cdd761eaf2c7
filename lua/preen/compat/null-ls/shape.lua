-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____shape = require("preen.config.shape")
local BOOLEAN = ____shape.BOOLEAN
local choice = ____shape.choice
local either = ____shape.either
local FUNCTION = ____shape.FUNCTION
local listOf = ____shape.listOf
local NUMBER = ____shape.NUMBER
local STRING = ____shape.STRING
local TABLE = ____shape.TABLE
____exports.NAMES = listOf(STRING, "a list of names")
____exports.TIMEOUT = {type = "number"}
local ARGS = either(
    listOf(
        either(STRING, NUMBER),
        "a list of strings"
    ),
    FUNCTION
)
local PROGRAM_FIELDS = {
    command = either(STRING, FUNCTION),
    args = ARGS,
    extra_args = ARGS,
    prepend_extra_args = BOOLEAN,
    env = either(TABLE, FUNCTION),
    cwd = either(STRING, FUNCTION),
    timeout = ____exports.TIMEOUT,
    temp_dir = STRING,
    prefer_local = either(BOOLEAN, STRING),
    only_local = either(BOOLEAN, STRING),
    dynamic_command = FUNCTION,
    runtime_condition = FUNCTION
}
____exports.GENERATOR_FIELDS = __TS__ObjectAssign(
    {},
    PROGRAM_FIELDS,
    {
        to_stdin = BOOLEAN,
        to_temp_file = BOOLEAN,
        from_temp_file = BOOLEAN,
        from_stderr = BOOLEAN,
        ignore_stderr = BOOLEAN,
        format = choice("raw", "line", "json", "json_raw"),
        check_exit_code = either(
            listOf(NUMBER, "a list of numbers"),
            FUNCTION
        ),
        on_output = FUNCTION,
        use_cache = BOOLEAN,
        multiple_files = BOOLEAN
    }
)
____exports.WITH_FIELDS = __TS__ObjectAssign(
    {},
    ____exports.GENERATOR_FIELDS,
    {
        meta = TABLE,
        generator_opts = TABLE,
        name = STRING,
        method = either(STRING, ____exports.NAMES),
        filetypes = ____exports.NAMES,
        extra_filetypes = ____exports.NAMES,
        disabled_filetypes = ____exports.NAMES,
        condition = FUNCTION,
        filter = FUNCTION,
        diagnostic_config = TABLE,
        diagnostics_format = STRING,
        diagnostics_postprocess = FUNCTION,
        config = TABLE
    }
)
____exports.NATIVE_WAYS = {_ = "define the tool in formatters.NAME or linters.NAME", on_output = "use parser in linters.NAME"}
function ____exports.methodsOf(____bindingPattern0)
    local method
    method = ____bindingPattern0.method
    return type(method) == "string" and ({method}) or (method or ({}))
end
return ____exports
