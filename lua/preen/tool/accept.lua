-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____tool_2Dtext = require("preen.document.tool-text")
local guessedCharset = ____tool_2Dtext.guessedCharset
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____encoding = require("preen.text.encoding")
local isUtf8 = ____encoding.isUtf8
local ____guessed_2Dbytes = require("preen.text.guessed-bytes")
local keepsGuessedBytes = ____guessed_2Dbytes.keepsGuessedBytes
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local isBlank = ____lines.isBlank
local ____context = require("preen.tool.context")
local compute = ____context.compute
local documentOf = ____context.documentOf
____exports.NO_TEXT = "gave no text, so the buffer was left alone"
local function damageOf(____bindingPattern0)
    local answer
    local text
    local ctx
    local definition
    definition = ____bindingPattern0.definition
    ctx = ____bindingPattern0.ctx
    text = ____bindingPattern0.text
    answer = ____bindingPattern0.answer
    local changes = compute(definition.changes, definition, ctx) or "anything"
    if changes == "anything" or isBlank(answer) then
        return nil
    end
    local ____require_result_0 = require("preen.text.damage")
    local layoutDamage = ____require_result_0.layoutDamage
    local contentDamage = ____require_result_0.contentDamage
    local ____temp_1
    if changes == "layout" then
        ____temp_1 = layoutDamage(text, answer, pace)
    else
        ____temp_1 = contentDamage(text, answer)
    end
    return ____temp_1
end
local function lostBytes(____bindingPattern0)
    local answer
    local text
    local ctx
    ctx = ____bindingPattern0.ctx
    text = ____bindingPattern0.text
    answer = ____bindingPattern0.answer
    local remedy = "so the text was left alone; name the file's encoding with :edit ++enc=NAME"
    if contains(answer, "�") and not isUtf8(text) then
        return "replaced bytes that are not UTF-8, " .. remedy
    end
    local guess = guessedCharset(
        documentOf(ctx),
        text
    )
    if guess == nil or keepsGuessedBytes(text, answer) then
        return nil
    end
    return (("changed bytes that may be part of a character, since " .. guess) .. " is only a guess, ") .. remedy
end
function ____exports.objectionTo(claim)
    local ____claim_2 = claim
    local name = ____claim_2.name
    local definition = ____claim_2.definition
    local text = ____claim_2.text
    local answer = ____claim_2.answer
    if answer == text then
        return nil
    end
    if definition.allow_empty_output ~= true and isBlank(answer) and not isBlank(text) then
        return ____exports.NO_TEXT
    end
    local damage = damageOf(claim)
    if damage == nil then
        return lostBytes(claim)
    end
    local key = (string.find(name, "^[%a_][%w_]*$")) == nil and ("[\"" .. name) .. "\"]" or "." .. name
    return ((damage .. ", so the text was left alone; to allow that, set formatters") .. key) .. ".changes = \"anything\""
end
return ____exports
