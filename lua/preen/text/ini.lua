-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____lines = require("preen.text.lines")
local splitText = ____lines.splitText
function ____exports.parseIni(source)
    local root = {}
    local section = {}
    local key, indent = nil, 0
    for ____, line in ipairs(splitText(source)) do
        do
            local text = vim.trim(line)
            if text == "" or __TS__StringStartsWith(text, "#") or __TS__StringStartsWith(text, ";") then
                goto __continue3
            end
            local column = string.find(line, "%S")
            if column == nil then
                column = 0
            end
            local name = string.match(text, "^%[(.*)%]")
            if key ~= nil and column > indent then
                section[key] = ((section[key] or "") .. "\n") .. text
            elseif name ~= nil then
                section, key = {}, nil
                root[name] = section
            else
                local given, value = string.match(text, "^([^=:]*)[=:](.*)$")
                if given == nil then
                    given = text
                end
                if value == nil then
                    value = ""
                end
                key, indent = vim.trim(given), column
                section[key] = vim.trim(value)
            end
        end
        ::__continue3::
    end
    return root
end
return ____exports
