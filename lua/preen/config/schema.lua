-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____shape = require("preen.config.shape")
local BOOLEAN = ____shape.BOOLEAN
local choice = ____shape.choice
local either = ____shape.either
local FUNCTION = ____shape.FUNCTION
local listOf = ____shape.listOf
local mapOf = ____shape.mapOf
local NUMBER = ____shape.NUMBER
local record = ____shape.record
local STRING = ____shape.STRING
local TABLE = ____shape.TABLE
local NAMES = listOf(STRING, "a list of names")
local FORMATTER_CHOICE = either(STRING, NAMES)
local function isPosition(value)
    local line, column = unpack(
        type(value) == "table" and value or ({}),
        1,
        2
    )
    return type(line) == "number" and type(column) == "number"
end
local RANGE = {
    expects = "{ start = { line, column }, [\"end\"] = { line, column } }",
    types = {table = function(range) return isPosition(range.start) and isPosition(range["end"]) end}
}
____exports.DEFAULT_FORMAT_FIELDS = {
    timeout_ms = NUMBER,
    lsp_format = choice(
        "never",
        "fallback",
        "prefer",
        "first",
        "last"
    ),
    quiet = BOOLEAN,
    stop_after_first = BOOLEAN,
    undojoin = BOOLEAN,
    id = NUMBER,
    name = STRING,
    filter = FUNCTION,
    formatting_options = TABLE,
    changed = BOOLEAN
}
____exports.FORMAT_FIELDS = vim.tbl_extend(
    "force",
    ____exports.DEFAULT_FORMAT_FIELDS,
    {
        bufnr = NUMBER,
        async = BOOLEAN,
        dry_run = BOOLEAN,
        formatters = listOf(FORMATTER_CHOICE, "a list of names"),
        range = RANGE
    }
)
____exports.LINT_FIELDS = {
    bufnr = NUMBER,
    cwd = STRING,
    ignore_errors = BOOLEAN,
    filter = either(
        choice("stdin"),
        FUNCTION
    ),
    wrap_linter = FUNCTION
}
____exports.FORMAT_OPTIONS = record(____exports.FORMAT_FIELDS)
____exports.LINT_OPTIONS = record(____exports.LINT_FIELDS)
____exports.FORMATTER_LIST = record(____exports.DEFAULT_FORMAT_FIELDS, {items = FORMATTER_CHOICE, expects = "a list of names"})
____exports.LINTER_LIST = NAMES
____exports.LINT_ON = either(
    listOf(
        choice("open", "save", "format", "edit"),
        "a list of triggers"
    ),
    BOOLEAN
)
local SOURCE_FIELDS = {
    filetypes = NAMES,
    condition = FUNCTION,
    timeout_ms = NUMBER,
    code_actions = FUNCTION,
    hover = FUNCTION,
    completion = FUNCTION,
    trigger_characters = listOf(STRING, "a list of characters")
}
local ON_SAVE = either(____exports.FORMAT_OPTIONS, BOOLEAN, FUNCTION)
local DEFINITIONS = mapOf(either(TABLE, FUNCTION))
____exports.SETUP_FIELDS = {
    formatters_by_ft = mapOf(either(____exports.FORMATTER_LIST, FUNCTION)),
    formatters = DEFINITIONS,
    linters_by_ft = mapOf(either(____exports.LINTER_LIST, FUNCTION)),
    linters = DEFINITIONS,
    default_format_opts = record(____exports.DEFAULT_FORMAT_FIELDS),
    format_on_save = ON_SAVE,
    format_after_save = ON_SAVE,
    format_ahead = BOOLEAN,
    format_ahead_delay_ms = NUMBER,
    notify_on_error = BOOLEAN,
    notify_no_formatters = BOOLEAN,
    lint_on = ____exports.LINT_ON,
    lint_debounce_ms = NUMBER,
    lint_timeout_ms = NUMBER,
    max_findings = NUMBER,
    max_output_bytes = NUMBER,
    max_file_bytes = NUMBER,
    temp_dir = STRING,
    auto = BOOLEAN,
    server = either(
        BOOLEAN,
        record({fixes = BOOLEAN, formatting = BOOLEAN})
    ),
    sources = mapOf(either(
        BOOLEAN,
        record(SOURCE_FIELDS)
    )),
    trust = either(
        BOOLEAN,
        choice("strict")
    ),
    log_level = NUMBER
}
return ____exports
