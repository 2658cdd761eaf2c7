-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____shape = require("preen.config.shape")
local BOOLEAN = ____shape.BOOLEAN
local choice = ____shape.choice
local either = ____shape.either
local FUNCTION = ____shape.FUNCTION
local NUMBER = ____shape.NUMBER
local STRING = ____shape.STRING
local TABLE = ____shape.TABLE
local ____shape = require("preen.compat.null-ls.shape")
local TIMEOUT = ____shape.TIMEOUT
____exports.config = {}
local WITHOUT_EFFECT = {
    border = either(STRING, TABLE),
    cmd = TABLE,
    log_level = STRING,
    notify_format = STRING
}
local FIELDS = {
    sources = TABLE,
    debounce = NUMBER,
    debug = BOOLEAN,
    default_timeout = TIMEOUT,
    diagnostic_config = TABLE,
    diagnostics_format = STRING,
    fallback_severity = choice(1, 2, 3, 4),
    temp_dir = STRING,
    update_in_insert = BOOLEAN,
    on_attach = FUNCTION,
    on_init = FUNCTION,
    on_exit = FUNCTION,
    root_dir = FUNCTION,
    root_dir_async = FUNCTION,
    should_attach = FUNCTION
}
____exports.CONFIG_FIELDS = __TS__ObjectAssign({}, FIELDS, WITHOUT_EFFECT)
return ____exports
