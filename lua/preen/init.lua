-- Generated from src/ by `make build`. Do not edit.
if jit then jit.off(true, true) end
package.preload["preen.api"] = function()
local ____state = require("preen.config.state")
local exposeTables = ____state.exposeTables
local function setup()
return require("preen.setup")
end
local function describe()
return require("preen.format.describe")
end
local function activity()
return require("preen.report.activity")
end
local api = {
setup = function(opts)
setup().setup(opts or ({}))
end,
format = function(opts, callback)
local ____require_result_0 = require("preen.format.run")
local formatBuffer = ____require_result_0.formatBuffer
return formatBuffer(
opts or ({}),
function(failure, didEdit) return callback and callback(failure, didEdit) end
) ~= nil
end,
format_lines = function(names, lines, opts, callback) return require("preen.format.lines").formatLines(names, lines, opts or ({}), callback) end,
formatexpr = function(opts) return require("preen.format.formatexpr").formatexpr(opts or ({})) end,
list_formatters = function(bufnr) return describe().availableFormatters(bufnr) end,
list_formatters_to_run = function(bufnr) return describe().formattersToRun(bufnr) end,
list_all_formatters = function() return describe().allFormatters() end,
get_formatter_info = function(name, bufnr) return describe().formatterInfo(name, bufnr) end,
get_formatter_config = function(name, bufnr) return describe().formatterConfig(name, bufnr) end,
try_lint = function(names, opts)
if vim.fn.exists("#preen.server") == 0 then
setup().watchForServer()
end
require("preen.lint.run").lintBuffer(names, opts or ({}))
end,
get_running = function(bufnr) return activity().runningTools(bufnr, "linter") end,
get_namespace = function(name) return require("preen.lint.publish").namespaceOf(name) end,
status = function(bufnr) return activity().statusText(bufnr or 0) end
}
local ____exports = exposeTables(api, {"formatters_by_ft", "formatters", "linters_by_ft", "linters"})
return ____exports
end
package.preload["preen.setup"] = function()
local ____exports = {}
local ____apply = require("preen.config.apply")
local applyOptions = ____apply.applyOptions
local ____state = require("preen.config.state")
local settings = ____state.settings
local EDITS = {"TextChanged", "TextChangedI", "TextChangedP", "InsertLeave"}
local function onSave()
return require("preen.save.on-save")
end
local function ahead()
return require("preen.save.ahead")
end
local function attachment()
return require("preen.server.attach")
end
local function triggers()
return require("preen.lint.triggers")
end
local function listen(group, events, handler, extra)
vim.api.nvim_create_autocmd(
events,
{
pattern = extra and extra.pattern,
nested = extra and extra.nested,
group = group,
callback = function(event)
handler(event)
end
}
)
end
local function watchSaves()
local group = vim.api.nvim_create_augroup("preen.format", {})
if settings.format_on_save ~= false then
listen(
group,
"BufWritePre",
function(____bindingPattern0)
local buf
buf = ____bindingPattern0.buf
onSave().formatBeforeWrite(buf)
end
)
end
if settings.format_after_save ~= false then
listen(
group,
"BufWritePost",
function(____bindingPattern0)
local match
local buf
buf = ____bindingPattern0.buf
match = ____bindingPattern0.match
onSave().formatAfterWrite(buf, match)
end,
{nested = true}
)
listen(
group,
{"QuitPre", "VimLeavePre"},
function()
require("preen.save.write-back").finishBeforeQuit()
end,
{nested = true}
)
end
local ____opt_4 = package.loaded["preen.save.ahead"]
if ____opt_4 ~= nil then
____opt_4.dropAll()
end
if settings.format_ahead and settings.format_on_save ~= false then
listen(
group,
EDITS,
function(____bindingPattern0)
local event
local buf
buf = ____bindingPattern0.buf
event = ____bindingPattern0.event
ahead().onEdit(buf, event)
end
)
end
end
local function watchForLinting()
local group = vim.api.nvim_create_augroup("preen.lint", {})
local function handler(event)
triggers().onLintEvent(event)
end
listen(
group,
vim.list_extend({"FileType", "BufReadPost", "BufWritePost"}, EDITS),
handler
)
listen(group, "User", handler, {pattern = "PreenFormatPost"})
if vim.v.vim_did_enter == 1 or vim.api.nvim_get_option_value("filetype", {buf = 0}) ~= "" then
vim.schedule(function()
triggers().lintShownBuffers()
end)
end
end
function ____exports.watchForServer(updatesOpenBuffers)
if updatesOpenBuffers == nil then
updatesOpenBuffers = true
end
local group = vim.api.nvim_create_augroup("preen.server", {})
listen(
group,
"User",
function(____bindingPattern0)
local data
data = ____bindingPattern0.data
attachment().updateBuffer(data.buf)
end,
{pattern = "PreenLintPost"}
)
local ____settings_6 = settings
local server = ____settings_6.server
local sources = ____settings_6.sources
local offersAnywhere = not vim.tbl_isempty(sources) or type(server) == "table" and server.formatting == true
if offersAnywhere then
listen(
group,
{"FileType", "BufWinEnter"},
function(____bindingPattern0)
local buf
buf = ____bindingPattern0.buf
attachment().updateBuffer(buf)
end
)
end
if updatesOpenBuffers and (offersAnywhere or package.loaded["preen.server.attach"] ~= nil) then
attachment().updateAllBuffers()
end
end
function ____exports.setup(options)
local problems = applyOptions(options)
if #problems > 0 then
require("preen.report.notices").reportProblems(problems)
end
if type(options) ~= "table" then
return
end
watchSaves()
local lints = (options.linters_by_ft or options.lint_on) ~= nil or options.auto == true
if lints then
watchForLinting()
end
local ____lints_8 = lints
if not ____lints_8 then
local ____options_server_7 = options.server
if ____options_server_7 == nil then
____options_server_7 = options.sources
end
____lints_8 = ____options_server_7 ~= nil
end
if ____lints_8 then
____exports.watchForServer()
end
end
return ____exports
end
package.preload["preen.config.state"] = function()
local ____exports = {}
local ____options = require("preen.config.options")
local SETTING_FIELDS = ____options.SETTING_FIELDS
local TABLE_FIELDS = ____options.TABLE_FIELDS
local function defaultsOf(fields)
local values = {}
for key, shape in pairs(fields) do
values[key] = shape.default
end
return values
end
____exports.tables = defaultsOf(TABLE_FIELDS)
____exports.settings = defaultsOf(SETTING_FIELDS)
function ____exports.exposeTables(module, names)
local exposed = {}
for ____, name in ipairs(names) do
exposed[name] = true
end
local shared = ____exports.tables
return setmetatable(
module,
{
__index = function(self, key)
local ____temp_0
if exposed[key] == true then
____temp_0 = shared[key]
else
____temp_0 = nil
end
return ____temp_0
end,
__newindex = function(self, key, value)
if exposed[key] ~= true then
rawset(self, key, value)
elseif value == nil or type(value) == "table" then
local ____key_2 = key
local ____value_1 = value
if ____value_1 == nil then
____value_1 = {}
end
shared[____key_2] = ____value_1
else
error(
(("preen: " .. key) .. ": expected a table, got ") .. type(value),
2
)
end
end
}
)
end
return ____exports
end
package.preload["preen.config.apply"] = function()
local ____exports = {}
local ____options = require("preen.config.options")
local SETUP_FIELDS = ____options.SETUP_FIELDS
local ____shape = require("preen.config.shape")
local check = ____shape.check
local isUsable = ____shape.isUsable
local record = ____shape.record
local TABLE = ____shape.TABLE
local ____state = require("preen.config.state")
local settings = ____state.settings
local tables = ____state.tables
local SETUP = record(SETUP_FIELDS)
function ____exports.applyOptions(options)
local problems = check(TABLE, options, "setup")
if #problems > 0 then
return problems
end
for key, value in pairs(options) do
local found = check(
SETUP,
{[key] = value},
type(key) == "string" and "" or "setup"
)
vim.list_extend(problems, found)
local toolTable = tables[key]
if toolTable ~= nil and type(value) == "table" then
for name, entry in pairs(value) do
toolTable[name] = entry
end
elseif SETUP_FIELDS[key] ~= nil and isUsable(found) then
local current = settings
local merges = key == "default_format_opts" or key == "sources"
current[key] = merges and vim.tbl_extend("force", current[key], value) or value
end
end
return problems
end
return ____exports
end
package.preload["preen.config.options"] = function()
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
end
package.preload["preen.config.shape"] = function()
local ____exports = {}
local forType, fits
function forType(shape, name)
local found = shape.type == name and shape or nil
for ____, alternative in ipairs(shape.alternatives or ({})) do
found = forType(alternative, name) or found
end
return found
end
function fits(shape, value, path, problems)
local ____shape_0 = shape
local test = ____shape_0.test
local values = ____shape_0.values
local fields = ____shape_0.fields
local items = ____shape_0.items
local entries = ____shape_0.entries
if test ~= nil then
return test(value)
end
if values ~= nil then
return vim.list_contains(values, value)
end
if (fields or entries) == nil then
return true
end
for key, entry in pairs(value) do
local isItem = entries == nil and type(key) == "number"
local name = tostring(key)
local ____entries_4 = entries
if ____entries_4 == nil then
local ____isItem_3
if isItem then
____isItem_3 = items
else
____isItem_3 = fields and fields[name]
end
____entries_4 = ____isItem_3
end
local field = ____entries_4
local fieldPath = isItem and ((path .. "[") .. name) .. "]" or (path == "" and name or (path .. ".") .. name)
if field ~= nil then
____exports.check(field, entry, fieldPath, problems)
elseif isItem then
return false
else
vim.list_extend(
problems,
require("preen.config.problems").unknownKey(shape, name, fieldPath)
)
end
end
return true
end
function ____exports.check(shape, value, path, problems)
if problems == nil then
problems = {}
end
if value == nil then
return problems
end
local ____forType_result_6 = forType(
shape,
type(value)
)
if ____forType_result_6 == nil then
local ____vim_is_callable_result_5
if vim.is_callable(value) then
____vim_is_callable_result_5 = forType(shape, "function")
else
____vim_is_callable_result_5 = nil
end
____forType_result_6 = ____vim_is_callable_result_5
end
local own = ____forType_result_6
if own == nil or not fits(own, value, path, problems) then
problems[#problems + 1] = require("preen.config.problems").misfit(shape, value, path)
end
return problems
end
____exports.BOOLEAN = {type = "boolean", expects = "true or false"}
____exports.STRING = {type = "string"}
____exports.TABLE = {type = "table"}
____exports.FUNCTION = {type = "function"}
____exports.NUMBER = {
type = "number",
expects = "a number, 0 or more",
test = function(value) return value >= 0 end
}
function ____exports.withDefault(shape, value)
return {alternatives = {shape}, default = value}
end
function ____exports.either(...)
local alternatives = {...}
return {alternatives = alternatives}
end
function ____exports.choice(...)
local values = {...}
return {
type = type(values[1]),
values = values
}
end
function ____exports.mapOf(entries)
return {type = "table", entries = entries}
end
function ____exports.record(fields, more)
if more == nil then
more = {}
end
return {
type = "table",
fields = fields,
items = more.items,
expects = more.expects,
open = more.open
}
end
function ____exports.listOf(items, expects)
return {type = "table", fields = {}, items = items, expects = expects}
end
function ____exports.isUsable(problems)
for ____, problem in ipairs(problems) do
if problem.unknownKey ~= true then
return false
end
end
return true
end
return ____exports
end
local ____install = require("preen.compat.install")
local installSearcher = ____install.installSearcher
installSearcher()
local ____exports = require("preen.api")
return ____exports --[[@as preen.Api]]
