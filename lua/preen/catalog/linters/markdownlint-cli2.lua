-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____markdownlint_2Dcli2 = require("preen.catalog.formatters.markdownlint-cli2")
local formatter = ____markdownlint_2Dcli2.default
local ____markdownlint = require("preen.catalog.shared.markdownlint")
local markdownlintFamily = ____markdownlint.markdownlintFamily
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____config_2Droots = require("preen.catalog.shared.config-roots")
local configFolders = ____config_2Droots.configFolders
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks the style of Markdown, with a config for each folder.", url = "https://github.com/DavidAnson/markdownlint-cli2", install = "npm install -g markdownlint-cli2", filetypes = {"markdown"}}},
    sameProgramAs(formatter),
    markdownlintFamily,
    {
        args = {"--no-globs", "-"},
        fix = formatter,
        paths = {instead_of = {"-"}, unless = {{file = ".markdownlint-cli2.*", pattern = "%f[%w]fix%f[%W]"}}},
        auto = {
            job = "lint",
            order = -1,
            commands = {"markdownlint-cli2"},
            hooks = {"davidanson/markdownlint-cli2-action"},
            configs = {".markdownlint-cli2.*"},
            packages = {"npm:markdownlint-cli2"}
        },
        real_path = function(____self, ctx) return #configFolders(____self, ctx) > 1 and ":$RELATIVE_FILEPATH" end
    }
)
return ____exports
