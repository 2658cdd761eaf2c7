-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
do
    local ____select = require("preen.tool.select")
    ____exports.servedFormatters = ____select.servedFormatters
    ____exports.suppliedTools = ____select.suppliedTools
end
return ____exports
