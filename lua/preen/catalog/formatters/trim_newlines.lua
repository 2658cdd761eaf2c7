-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
____exports.default = {
    meta = {description = "Removes empty lines at the end of the file, without an external program.", url = "https://neovim.io/doc/user/change.html", filetypes = {"*"}},
    format = function(_self, _ctx, lines, done)
        local count = #lines
        while count > 1 and lines[count] == "" do
            count = count - 1
        end
        done(
            nil,
            __TS__ArraySlice(lines, 0, count)
        )
    end,
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
