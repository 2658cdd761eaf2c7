-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
function ____exports.filetypeParts(filetype)
    return (string.find(filetype, ".", 1, true)) == nil and ({filetype}) or vim.split(filetype, ".", {plain = true})
end
function ____exports.mainFiletype(filetype)
    return (string.match(filetype, "^[^.]*")) or ""
end
function ____exports.listsFiletype(list, filetype)
    return __TS__ArrayIncludes(list, filetype) or __TS__ArraySome(
        ____exports.filetypeParts(filetype),
        function(____, part) return __TS__ArrayIncludes(list, part) end
    )
end
return ____exports
