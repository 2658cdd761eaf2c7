-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pyright = require("preen.catalog.shared.pyright")
local pyrightFamily = ____pyright.pyrightFamily
____exports.default = __TS__ObjectAssign({meta = {description = "Checks Python's types with a stricter fork of pyright.", url = "https://docs.basedpyright.com/", install = "pipx install basedpyright", filetypes = {"python"}}}, pyrightFamily, {
    command = "basedpyright",
    args = {"--outputjson", "$FILENAME"},
    rule_url = "https://docs.basedpyright.com/latest/configuration/config-files/#%s",
    paths = {instead_of = {"$FILENAME"}, project = {}},
    auto = {
        job = "types",
        order = 1,
        commands = {"basedpyright"},
        packages = {"pypi:basedpyright", "npm:basedpyright"},
        configs = {{file = "pyproject.toml", key = "tool.basedpyright"}}
    }
})
return ____exports
