-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local ____cargo_2Dedition = require("preen.catalog.shared.cargo-edition")
local cargoEdition = ____cargo_2Dedition.cargoEdition
local CONFIG_NAMES = {".rustfmt.toml", "rustfmt.toml"}
local DEFAULT_EDITION = "2021"
local FIRST_EDITION = "2015"
local PACKAGE_MANIFEST = {file = "Cargo.toml", pattern = "%[%s*package%s*%]"}
local function configStatesEdition(folder)
    local config = findMarker(folder, CONFIG_NAMES)
    return config ~= nil and matches(
        "\n" .. (readFile(config.path) or ""),
        "\n%s*edition%s*="
    )
end
local function args(____self, ____bindingPattern0)
    local dirname
    dirname = ____bindingPattern0.dirname
    local edition = cargoEdition(dirname)
    if edition == nil and configStatesEdition(dirname) then
        return {"--emit=stdout"}
    end
    local ____tostring_3 = tostring
    local ____opt_0 = ____self.options
    local ____temp_2 = ____opt_0 and ____opt_0.default_edition
    if ____temp_2 == nil then
        ____temp_2 = DEFAULT_EDITION
    end
    local chosen = ____tostring_3(____temp_2)
    local byCargo = chosen == DEFAULT_EDITION and findMarker(dirname, {PACKAGE_MANIFEST}) ~= nil
    return {"--emit=stdout", "--edition=" .. (edition or (byCargo and FIRST_EDITION or chosen))}
end
local ____args_5 = args
local ____temp_6 = {default_edition = DEFAULT_EDITION}
local ____array_4 = __TS__SparseArrayNew(unpack(CONFIG_NAMES))
__TS__SparseArrayPush(____array_4, "Cargo.toml")
____exports.rustfmtFamily = {
    args = ____args_5,
    options = ____temp_6,
    root_markers = {__TS__SparseArraySpread(____array_4)},
    default_config = {flag = "--config-path", names = CONFIG_NAMES},
    executes_code = {{file = "rust-toolchain.toml", pattern = "path"}, {file = "rust-toolchain", pattern = "path"}},
    side_effect_free = true
}
return ____exports
