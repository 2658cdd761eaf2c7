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
local withDefault = ____shape.withDefault
local MIB = 2 ^ 20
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
    type = "table",
    test = function(range) return isPosition(range.start) and isPosition(range["end"]) end
}
____exports.DEFAULT_FORMAT_FIELDS = {
    timeout_ms = NUMBER,
    on_timeout = choice("cancel", "background"),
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
local CALL_FIELDS = {
    bufnr = NUMBER,
    formatters = listOf(FORMATTER_CHOICE, "a list of names"),
    async = BOOLEAN,
    dry_run = BOOLEAN,
    range = RANGE
}
____exports.FORMAT_FIELDS = vim.tbl_extend("force", CALL_FIELDS, ____exports.DEFAULT_FORMAT_FIELDS)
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
local SERVER_FIELDS = {fixes = BOOLEAN, formatting = BOOLEAN}
local ON_SAVE = either(____exports.FORMAT_OPTIONS, BOOLEAN, FUNCTION)
local OFF = {expects = "false", type = "boolean", values = {false}}
local LAUNCHER_WORDS = record({executes_code = BOOLEAN}, {items = STRING, expects = "a list of strings"})
____exports.LAUNCHER = either(LAUNCHER_WORDS, FUNCTION, OFF)
____exports.PATH_MAP = either(
    mapOf(STRING),
    FUNCTION,
    OFF
)
local function perBuffer(shape)
    return mapOf(either(shape, FUNCTION))
end
____exports.TABLE_FIELDS = {
    formatters_by_ft = withDefault(
        perBuffer(____exports.FORMATTER_LIST),
        {}
    ),
    linters_by_ft = withDefault(
        perBuffer(____exports.LINTER_LIST),
        {}
    ),
    formatters = withDefault(
        perBuffer(TABLE),
        {}
    ),
    linters = withDefault(
        perBuffer(TABLE),
        {}
    )
}
____exports.SETTING_FIELDS = {
    auto = withDefault(BOOLEAN, false),
    default_format_opts = withDefault(
        record(____exports.DEFAULT_FORMAT_FIELDS),
        {}
    ),
    format_on_save = withDefault(ON_SAVE, false),
    format_after_save = withDefault(ON_SAVE, false),
    format_ahead = withDefault(BOOLEAN, false),
    format_ahead_delay_ms = withDefault(NUMBER, 150),
    notify_on_error = withDefault(BOOLEAN, true),
    notify_no_formatters = withDefault(BOOLEAN, true),
    lint_on = withDefault(____exports.LINT_ON, true),
    lint_debounce_ms = withDefault(NUMBER, 200),
    lint_timeout_ms = withDefault(NUMBER, 120000),
    max_findings = withDefault(NUMBER, 10000),
    max_output_bytes = withDefault(NUMBER, 64 * MIB),
    max_file_bytes = withDefault(NUMBER, 32 * MIB),
    temp_dir = STRING,
    launcher = ____exports.LAUNCHER,
    path_map = ____exports.PATH_MAP,
    server = withDefault(
        either(
            BOOLEAN,
            record(SERVER_FIELDS)
        ),
        true
    ),
    sources = withDefault(
        mapOf(either(
            BOOLEAN,
            record(SOURCE_FIELDS)
        )),
        {}
    ),
    trust = withDefault(
        either(
            BOOLEAN,
            choice("strict")
        ),
        true
    ),
    log_level = withDefault(NUMBER, 3)
}
____exports.SETUP_FIELDS = vim.tbl_extend("force", ____exports.TABLE_FIELDS, ____exports.SETTING_FIELDS)
return ____exports
