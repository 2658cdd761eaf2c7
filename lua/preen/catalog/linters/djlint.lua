-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local CONFIG_NAMES = {".djlintrc", "djlint.toml", ".djlint.toml", {file = "pyproject.toml", pattern = "%[tool%.djlint"}}
local ____temp_1 = {description = "Checks Django, Jinja and other HTML templates.", url = "https://djlint.com/", filetypes = {
    "htmldjango",
    "jinja",
    "twig",
    "handlebars",
    "html"
}}
local ____temp_2 = {"--linter-output-format", "{line}:{code}: {message}", "-"}
local ____VIRTUALENV_BIN_3 = VIRTUALENV_BIN
local ____array_0 = __TS__SparseArrayNew(unpack(CONFIG_NAMES))
__TS__SparseArrayPush(____array_0, "pyproject.toml")
____exports.default = {
    meta = ____temp_1,
    command = "djlint",
    args = ____temp_2,
    stream = "both",
    local_dirs = ____VIRTUALENV_BIN_3,
    root_markers = {__TS__SparseArraySpread(____array_0)},
    default_config = {flag = "--configuration", names = CONFIG_NAMES},
    executes_code = {{file = ".djlint_rules.yaml", pattern = "python_module"}},
    positions = {unit = "codepoint", base = 0},
    parser = fromPattern("^(%d+):(%d+):(%w+): (.+)$", {"line", "column", "code", "message"})
}
return ____exports
