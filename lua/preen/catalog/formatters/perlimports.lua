-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____files = require("preen.util.files")
local exists = ____files.exists
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local muting = ____muted_2Dsettings.muting
local CONFIG_NAMES = {"perlimports.toml", ".perlimports.toml"}
____exports.default = {
    meta = {description = "Makes Perl's imports explicit and removes unused ones.", url = "https://github.com/perl-ide/App-perlimports", filetypes = {"perl"}},
    command = "perlimports",
    args = {"--read-stdin", "--filename", "$FILENAME"},
    default_config = {flag = "--config-file", names = CONFIG_NAMES},
    real_path = function(_self, ____bindingPattern0)
        local filename
        filename = ____bindingPattern0.filename
        local ____exists_result_0
        if exists(filename) then
            ____exists_result_0 = nil
        else
            ____exists_result_0 = {instead_of = "--read-stdin", args = {}}
        end
        return ____exists_result_0
    end,
    muted_settings = muting(CONFIG_NAMES, "%f[^\n%z]log_filename%s*=%s*[\"'][^\"'][^\n]*", ""),
    executes_code = true,
    changes = "content"
}
return ____exports
