-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local SPACE = 32
local TAB = 9
local function trimEnd(line)
    local ____end = #line
    while ____end > 0 and (string.byte(line, ____end) == SPACE or string.byte(line, ____end) == TAB) do
        ____end = ____end - 1
    end
    return string.sub(line, 1, ____end)
end
____exports.default = {
    meta = {description = "Removes spaces and tabs at the ends of lines, without an external program.", url = "https://neovim.io/doc/user/change.html", filetypes = {"*"}},
    format = function(_self, _ctx, lines, done)
        done(
            nil,
            __TS__ArrayMap(
                lines,
                function(____, line) return trimEnd(line) end
            )
        )
    end,
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
