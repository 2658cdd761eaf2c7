-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____syntax_2Dtree = require("preen.document.syntax-tree")
local languageOf = ____syntax_2Dtree.languageOf
local NOT_CODE = {
    "markdown_inline",
    "comment",
    "regex",
    "printf",
    "luadoc",
    "luap",
    "jsdoc",
    "doxygen"
}
local function rangeOf(node, text, metadata)
    local row, col, ____, endRow, endCol = unpack(
        vim.treesitter.get_range(node, text, metadata),
        1,
        5
    )
    return {row, col, endRow, endCol}
end
local function injectionOf(match, metadata, query, text)
    local language = metadata["injection.language"]
    local ranges = {}
    for id, nodes in pairs(match) do
        local capture = query.captures[id]
        for ____, node in ipairs(nodes) do
            if capture == "injection.content" then
                ranges[#ranges + 1] = rangeOf(node, text, metadata[id])
            elseif capture == "injection.language" then
                language = vim.treesitter.get_node_text(node, text, {metadata = metadata[id]})
            end
        end
    end
    local name = string.lower((string.match(language or "", "[%w_+#-]+")) or "")
    local ____temp_0
    if name == "" or __TS__ArrayIncludes(NOT_CODE, name) or #ranges == 0 then
        ____temp_0 = nil
    else
        ____temp_0 = {language = name, ranges = ranges}
    end
    return ____temp_0
end
function ____exports.findInjections(text, filetype)
    local host = languageOf(filetype)
    local parser = vim.treesitter.get_string_parser(text, host)
    local query = vim.treesitter.query.get(host, "injections")
    local ____opt_1 = parser:parse()[1]
    local root = ____opt_1 and ____opt_1:root()
    if query == nil or root == nil then
        return {}
    end
    local injections = {}
    for ____, match, metadata in query:iter_matches(
        root,
        text,
        0,
        -1,
        {all = true}
    ) do
        local ____temp_3
        if metadata["injection.combined"] == nil then
            ____temp_3 = injectionOf(match, metadata, query, text)
        else
            ____temp_3 = nil
        end
        local injection = ____temp_3
        if injection ~= nil then
            injections[#injections + 1] = injection
        end
    end
    return injections
end
return ____exports
