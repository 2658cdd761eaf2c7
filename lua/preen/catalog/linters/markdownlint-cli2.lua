-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local muting = ____muted_2Dsettings.muting
local ____markdownlint_2Dcli2 = require("preen.catalog.formatters.markdownlint-cli2")
local formatter = ____markdownlint_2Dcli2.default
local ____markdownlint = require("preen.catalog.shared.markdownlint")
local markdownlintFamily = ____markdownlint.markdownlintFamily
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____config_2Droots = require("preen.catalog.shared.config-roots")
local configFolders = ____config_2Droots.configFolders
local ____temp_1 = {description = "Checks the style of Markdown, with a config for each folder.", url = "https://github.com/DavidAnson/markdownlint-cli2", install = "npm install -g markdownlint-cli2", filetypes = {"markdown"}}
local ____sameProgramAs_result_2 = sameProgramAs(formatter)
local ____markdownlintFamily_3 = markdownlintFamily
local ____temp_4 = {"--no-globs", "-"}
local ____formatter_5 = formatter
local ____temp_6 = {instead_of = {"-"}, unless = formatter.paths.unless}
local ____array_0 = __TS__SparseArrayNew(unpack(formatter.muted_settings))
__TS__SparseArrayPush(
    ____array_0,
    unpack(muting({".markdownlint-cli2.*", "package.json"}, "(%f[%w:-]fix[\"']?%s*:%s*)true", "%1false"))
)
____exports.default = __TS__ObjectAssign(
    {meta = ____temp_1},
    ____sameProgramAs_result_2,
    ____markdownlintFamily_3,
    {
        args = ____temp_4,
        fix = ____formatter_5,
        paths = ____temp_6,
        muted_settings = {__TS__SparseArraySpread(____array_0)},
        auto = {
            job = "lint",
            order = -1,
            commands = {"markdownlint-cli2"},
            hooks = {"davidanson/markdownlint-cli2-action"},
            configs = {".markdownlint-cli2.*"},
            shared_configs = {".markdownlint.*"},
            packages = {"npm:markdownlint-cli2"}
        },
        real_path = function(____self, ctx) return #configFolders(____self, ctx) > 1 and ":$RELATIVE_FILEPATH" end
    }
)
return ____exports
