-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____range_2Doffsets = require("preen.tool.range-offsets")
local rangeOffsets = ____range_2Doffsets.rangeOffsets
local FLAGS = {"--search-parent-directories", "--respect-ignores", "--stdin-filepath", "$FILENAME"}
local ____temp_2 = {description = "Formats Lua and Luau.", url = "https://github.com/JohnnyMorganz/StyLua", filetypes = {"lua", "luau"}}
local ____array_0 = __TS__SparseArrayNew(unpack(FLAGS))
__TS__SparseArrayPush(____array_0, "-")
____exports.default = {
    meta = ____temp_2,
    command = "stylua",
    args = {__TS__SparseArraySpread(____array_0)},
    range_args = function(_self, ctx)
        local start, ____end = unpack(
            rangeOffsets(ctx, "byte"),
            1,
            2
        )
        local ____array_1 = __TS__SparseArrayNew(unpack(FLAGS))
        __TS__SparseArrayPush(
            ____array_1,
            "--range-start=" .. tostring(start),
            "--range-end=" .. tostring(____end),
            "-"
        )
        return {__TS__SparseArraySpread(____array_1)}
    end,
    default_config = {flag = "--config-path", names = {".stylua.toml", "stylua.toml"}},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
