-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____task = require("preen.process.task")
local pace = ____task.pace
____exports.default = {
    meta = {description = "Marks whitespace at the ends of lines.", url = "https://neovim.io/doc/user/diagnostic.html", filetypes = {"*"}},
    executes_code = false,
    positions = {},
    lint = function(_self, _ctx, lines)
        local findings = {}
        for line, text in ipairs(lines) do
            pace()
            local kept = select(
                2,
                string.find(text, "^.*[^ \t]")
            ) or 0
            if kept < #text then
                findings[#findings + 1] = {line = line, column = kept + 1, end_column = #text + 1, message = "Trailing whitespace"}
            end
        end
        return findings
    end
}
return ____exports
