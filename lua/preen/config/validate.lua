-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____options = require("preen.config.options")
local LAUNCHER = ____options.LAUNCHER
local LINT_ON = ____options.LINT_ON
local PATH_MAP = ____options.PATH_MAP
local ____shape = require("preen.config.shape")
local BOOLEAN = ____shape.BOOLEAN
local check = ____shape.check
local choice = ____shape.choice
local either = ____shape.either
local FUNCTION = ____shape.FUNCTION
local listOf = ____shape.listOf
local NUMBER = ____shape.NUMBER
local record = ____shape.record
local STRING = ____shape.STRING
local TABLE = ____shape.TABLE
local STRINGS = listOf(STRING, "a list of strings")
local ARGS = either(
    listOf(
        either(STRING, NUMBER),
        "a list of strings"
    ),
    STRING,
    FUNCTION
)
local MARKER = either(
    STRING,
    record({file = STRING, pattern = STRING}, {expects = "{ file, pattern }"})
)
local MARKERS = listOf(MARKER, "a list of file names")
local EXIT_CODES = listOf(NUMBER, "a list of numbers")
local FORMS = either(STRING, STRINGS)
local DAEMON = record({status = STRINGS, absent = STRING, stop = STRINGS})
local PATHS_FIELDS = {
    env = TABLE,
    unless = MARKERS,
    instead_of = STRINGS,
    args = STRINGS,
    walks = choice("root", "tree")
}
local MUTED_SETTING = record({file = STRING, pattern = STRING, replacement = STRING, without_args = STRINGS})
local BASE = choice(0, 1)
local IGNORE_LIST = record({
    files = STRINGS,
    syntax = choice(
        "gitignore",
        "glob",
        "fnmatch",
        "fnmatch-name",
        "regex",
        "regex-rooted",
        "regex-name"
    ),
    keys = STRINGS,
    read = FUNCTION,
    scope = choice("nearest", "layered"),
    only = BOOLEAN,
    for_auto = BOOLEAN,
    unless_flags = STRINGS,
    unless_files = STRINGS
})
local TOOL_FIELDS = {
    meta = TABLE,
    command = either(STRING, FUNCTION),
    args = ARGS,
    prepend_args = ARGS,
    append_args = ARGS,
    added_args = FUNCTION,
    flags = record({global = STRINGS, aliases = TABLE}),
    placeholders = either(TABLE, FUNCTION),
    runs_command = BOOLEAN,
    stdin = BOOLEAN,
    cwd = either(STRING, FUNCTION),
    root_markers = MARKERS,
    preferred_root = FUNCTION,
    require_cwd = BOOLEAN,
    local_dirs = STRINGS,
    launcher = LAUNCHER,
    path_map = PATH_MAP,
    env = either(TABLE, FUNCTION),
    clear_env = BOOLEAN,
    condition = FUNCTION,
    ignore_patterns = either(STRING, STRINGS),
    ignore_lists = either(
        listOf(IGNORE_LIST, "a list of ignore lists"),
        choice("host")
    ),
    error_lines = STRINGS,
    skip_lines = STRINGS,
    require_file = either(
        STRING,
        record({file = STRING, pattern = STRING}, {items = MARKER, expects = MARKERS.expects})
    ),
    skip_on_errors = BOOLEAN,
    timeout_ms = NUMBER,
    one_at_a_time = BOOLEAN,
    default_config = record({path = STRING, flag = STRING, position = NUMBER, names = MARKERS}),
    executes_code = either(BOOLEAN, MARKERS),
    real_path = either(
        BOOLEAN,
        STRING,
        record({instead_of = STRING, args = STRINGS}),
        FUNCTION
    ),
    muted_settings = listOf(MUTED_SETTING, "a list of settings"),
    tmpfile_format = STRING,
    temp_dir = STRING,
    inherit = either(BOOLEAN, STRING),
    options = TABLE
}
local FORMATTER_FIELDS = __TS__ObjectAssign(
    {},
    TOOL_FIELDS,
    {
        range_args = ARGS,
        exit_codes = EXIT_CODES,
        retry_args = FUNCTION,
        read_output = FUNCTION,
        daemon = DAEMON,
        paths = record(__TS__ObjectAssign({}, PATHS_FIELDS, {changed = STRINGS, unchanged = STRINGS, failed = STRINGS, write_args = STRINGS})),
        format = FUNCTION,
        lsp = record({name = STRING, action = STRING}),
        side_effect_free = BOOLEAN,
        changes = either(
            choice("layout", "content", "anything"),
            FUNCTION
        ),
        allow_empty_output = BOOLEAN
    }
)
local LINTER_FIELDS = __TS__ObjectAssign(
    {},
    TOOL_FIELDS,
    {
        name = STRING,
        stream = choice("stdout", "stderr", "both"),
        parser = FUNCTION,
        lint = FUNCTION,
        exit_codes = either(
            EXIT_CODES,
            choice("any")
        ),
        positions = record({
            unit = choice(
                "byte",
                "codepoint",
                "utf16",
                "grapheme",
                "tab-expanded",
                "display",
                "cell"
            ),
            base = BASE,
            line_base = BASE,
            end_inclusive = BOOLEAN,
            tab_width = NUMBER,
            tab_stops = BOOLEAN,
            line_breaks = STRINGS,
            bom = choice("counted", "skipped")
        }),
        severities = TABLE,
        severity = choice(1, 2, 3, 4),
        source = STRING,
        rule_url = STRING,
        suppress = record({above = FORMS, after = FORMS, file = FORMS, separator = STRING}),
        fix = either(
            record(FORMATTER_FIELDS, {open = true}),
            BOOLEAN
        ),
        temp_file = BOOLEAN,
        asked = BOOLEAN,
        scope = choice("file", "project"),
        daemon = DAEMON,
        paths = record(__TS__ObjectAssign(
            {},
            PATHS_FIELDS,
            {project = either(STRINGS, FUNCTION)}
        )),
        lint_on = LINT_ON,
        filter = FUNCTION,
        postprocess = FUNCTION,
        message_format = STRING,
        diagnostic_config = TABLE
    }
)
local SHAPES = {
    formatter = record(FORMATTER_FIELDS, {open = true, expects = "a table"}),
    linter = record(LINTER_FIELDS, {open = true, expects = "a table"})
}
function ____exports.fieldProblems(kind, name, definition)
    return check(SHAPES[kind], definition, (kind .. "s.") .. name)
end
function ____exports.missingField(kind, name, definition)
    local ____definition_0 = definition
    local command = ____definition_0.command
    local format = ____definition_0.format
    local lsp = ____definition_0.lsp
    local lint = ____definition_0.lint
    local parser = ____definition_0.parser
    local config = ____definition_0.default_config
    local path = (kind .. "s.") .. name
    if (config and config.path) ~= nil and config.flag == nil then
        return path .. ".default_config: needs a flag for its path"
    end
    if kind == "formatter" then
        return (command or format or lsp) == nil and path .. ": needs a command or a format function" or nil
    end
    if lint ~= nil then
        return nil
    end
    if command == nil then
        return path .. ": needs a command or a lint function"
    end
    return parser == nil and path .. ": needs a parser for its output" or nil
end
return ____exports
