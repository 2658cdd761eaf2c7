-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pyright = require("preen.catalog.shared.pyright")
local pyrightFamily = ____pyright.pyrightFamily
____exports.default = __TS__ObjectAssign({meta = {description = "Checks Python's types with Microsoft's checker.", url = "https://microsoft.github.io/pyright/", install = "npm install -g pyright", filetypes = {"python"}}}, pyrightFamily, {
    command = "pyright",
    args = {"--outputjson", "$FILENAME"},
    env = {PYRIGHT_PYTHON_IGNORE_WARNINGS = "1"},
    rule_url = "https://microsoft.github.io/pyright/#/configuration?id=%s",
    paths = {instead_of = {"$FILENAME"}, project = {}},
    auto = {
        job = "types",
        order = 1,
        commands = {"pyright"},
        packages = {"pypi:pyright", "npm:pyright"},
        configs = {{file = "pyproject.toml", key = "tool.pyright"}, "pyrightconfig.json"},
        unless = {{file = "pyproject.toml", key = "tool.pyright.typeCheckingMode", is = "off"}, {file = "pyrightconfig.json", key = "typeCheckingMode", is = "off"}}
    }
})
return ____exports
