-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
function ____exports.format()
    return error("preen: guard.lsp.format works only as the fn of a tool; to chain it, use :fmt(\"lsp\"):append()", 2)
end
return ____exports
