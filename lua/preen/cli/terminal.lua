-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____encoding = require("preen.text.encoding")
local isUtf8 = ____encoding.isUtf8
local toUtf8 = ____encoding.toUtf8
local C1_CONTROL = ((((string.char(194) .. "([") .. string.char(128)) .. "-") .. string.char(159)) .. "])"
local HIGH_BYTES = ((("[" .. string.char(128)) .. "-") .. string.char(255)) .. "]+"
local CLEAR_LINE = "\r[K"
local showsProgress = false
function ____exports.asUtf8(text)
    return (string.gsub(
        text,
        HIGH_BYTES,
        function(run) return isUtf8(run) and run or toUtf8(run, "latin1") end
    ))
end
function ____exports.withoutControls(text, format, pattern)
    if format == nil then
        format = "\\x%02x"
    end
    if pattern == nil then
        pattern = "%c"
    end
    local function spell(character)
        return string.format(
            format,
            string.byte(character)
        )
    end
    return (string.gsub((string.gsub(
        ____exports.asUtf8(text),
        pattern,
        spell
    )), C1_CONTROL, spell))
end
function ____exports.isTerminal(descriptor)
    return vim.uv.guess_handle(descriptor) == "tty"
end
local function clearProgress()
    if showsProgress then
        io.stderr:write(CLEAR_LINE)
    end
    showsProgress = false
end
function ____exports.showProgress(text)
    io.stdout:flush()
    io.stderr:write((CLEAR_LINE .. "preen: ") .. text)
    showsProgress = true
end
function ____exports.print(text)
    clearProgress()
    io.stdout:write(text)
end
function ____exports.complain(message)
    clearProgress()
    io.stdout:flush()
    io.stderr:write(("preen: " .. ____exports.withoutControls((string.gsub(message, ":Preen trust", "--trust")))) .. "\n")
end
return ____exports
