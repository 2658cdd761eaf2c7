-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
____exports.default = {
    meta = {description = "Reduces each run of empty lines to one, without an external program.", url = "https://neovim.io/doc/user/change.html", filetypes = {"*"}},
    format = function(_self, _ctx, lines, done)
        done(
            nil,
            __TS__ArrayFilter(
                lines,
                function(____, line, index) return line ~= "" or lines[index] ~= "" end
            )
        )
    end,
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
