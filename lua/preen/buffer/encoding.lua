-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local NEWLINES = {unix = "\n", dos = "\r\n", mac = "\r"}
function ____exports.newlineOf(buf)
    local options = bufferOptions(buf)
    return options.binary and "\n" or NEWLINES[options.fileformat]
end
function ____exports.encodingOf(buf)
    local ____bufferOptions_result_0 = bufferOptions(buf)
    local fileencoding = ____bufferOptions_result_0.fileencoding
    local bomb = ____bufferOptions_result_0.bomb
    local endofline = ____bufferOptions_result_0.endofline
    local fixendofline = ____bufferOptions_result_0.fixendofline
    local binary = ____bufferOptions_result_0.binary
    local ____temp_1
    if fileencoding == "" or fileencoding == "utf-8" then
        ____temp_1 = nil
    else
        ____temp_1 = fileencoding
    end
    return {
        charset = ____temp_1,
        bom = bomb,
        newline = ____exports.newlineOf(buf),
        endsInNewline = endofline,
        addsNewline = fixendofline and not binary
    }
end
return ____exports
