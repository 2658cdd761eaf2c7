-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____lines = require("preen.text.lines")
local splitText = ____lines.splitText
local function sectionsWith(property, text)
    local globs = {}
    local section = ""
    for ____, line in ipairs(splitText(text)) do
        do
            section = (string.match(line, "^%s*%[(.*)%]%s*$")) or section
            local value = string.match(
                string.lower(line),
                ("^%s*" .. property) .. "%s*[=:]%s*(%l+)"
            )
            if value == nil then
                goto __continue3
            end
            local glob = string.gsub(section, "%*%*([^/*,}])", "**/*%1")
            globs[#globs + 1] = (value == "true" and "" or "!") .. (__TS__StringIncludes(glob, "/") and (string.gsub(glob, "^/", "")) or "**/" .. glob)
        end
        ::__continue3::
    end
    return globs
end
function ____exports.editorconfigExclusions(property)
    return {
        files = {".editorconfig"},
        read = function(text) return sectionsWith(property, text) end,
        syntax = "glob",
        scope = "layered"
    }
end
return ____exports
