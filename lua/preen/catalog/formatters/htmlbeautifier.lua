-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Indents HTML with embedded Ruby.", url = "https://github.com/threedaymonk/htmlbeautifier", filetypes = {"eruby", "html"}},
    command = "htmlbeautifier",
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
