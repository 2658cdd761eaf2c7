-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____replaced = require("preen.compat.replaced")
local replacement = ____replaced.replacement
function ____exports.choosesOtherwise()
    return __TS__ArraySome(
        {"list_formatters_for_buffer", "resolve_formatters", "get_formatter_info"},
        function(____, key) return replacement("conform", key) ~= nil end
    )
end
local asking = false
function ____exports.savesAreRedirected()
    local replaced = replacement("conform", "format") or replacement("conform.lsp_format", "get_format_clients")
    return not asking and (replaced ~= nil or ____exports.choosesOtherwise())
end
function ____exports.askingForRedirect(ask)
    asking = true
    local answer = ask()
    asking = false
    return answer
end
return ____exports
