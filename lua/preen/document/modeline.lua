-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local OPTIONS = {
    ft = "filetype",
    sw = "shiftwidth",
    ts = "tabstop",
    tw = "textwidth",
    et = "expandtab",
    fixeol = "fixendofline"
}
for ____, name in pairs(__TS__ObjectAssign({}, OPTIONS)) do
    OPTIONS[name] = name
end
local function readLine(line, values)
    local rest = (string.match(" " .. line, "%s[vV]im?[<=>]?%d*:%s*(.*)$")) or (string.match(line, "%sex:%s*(.*)$"))
    if rest == nil then
        return
    end
    for word in string.gmatch((string.match(rest, "^set? ([^:]*):")) or rest, "[^%s:]+") do
        local key, value = string.match(word, "^(%l+)=([%w._-]+)$")
        if value == nil then
            value = ""
        end
        local negated = OPTIONS[(string.match(word, "^no(%l+)$")) or ""]
        local name = negated or OPTIONS[key or word]
        if name ~= nil then
            local ____values_1 = values
            local ____temp_0
            if key == nil then
                ____temp_0 = negated == nil
            else
                ____temp_0 = tonumber(value) or value
            end
            ____values_1[name] = ____temp_0
        end
    end
end
function ____exports.modelineOptions(lines)
    local values = {}
    local count = vim.go.modeline and vim.o.modelines or 0
    for row = 0, math.min(count, #lines) - 1 do
        readLine(lines[row + 1] or "", values)
    end
    for row = math.max(count, #lines - count), #lines - 1 do
        readLine(lines[row + 1] or "", values)
    end
    return values
end
return ____exports
