-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local muting = ____muted_2Dsettings.muting
____exports.default = {
    meta = {description = "Formats C with GNU Indent.", url = "https://www.gnu.org/software/indent/", filetypes = {"c"}},
    command = "indent",
    root_markers = {".indent.pro"},
    muted_settings = __TS__ArrayFlatMap(
        {"%-v", "%-%-verbose"},
        function(____, flag) return muting({".indent.pro"}, ("%f[^%s%z]" .. flag) .. "%f[%s%z]", "") end
    ),
    executes_code = false,
    changes = "layout"
}
return ____exports
