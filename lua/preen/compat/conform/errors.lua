-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____refusal = require("preen.buffer.refusal")
local CHANGED_MEANWHILE = ____refusal.CHANGED_MEANWHILE
____exports.ERROR_CODE = {
    VIM_SYSTEM = 3,
    TIMEOUT = 4,
    INTERRUPTED = 5,
    RUNTIME = 6,
    CONCURRENT_MODIFICATION = 7
}
function ____exports.is_execution_error(code)
    return code == ____exports.ERROR_CODE.VIM_SYSTEM or code == ____exports.ERROR_CODE.RUNTIME
end
function ____exports.level_for_code(code)
    if code == ____exports.ERROR_CODE.CONCURRENT_MODIFICATION then
        return 2
    end
    return ____exports.is_execution_error(code) and 4 or 3
end
function ____exports.toError(failure)
    if failure == nil then
        return nil
    end
    if vim.endswith(failure, CHANGED_MEANWHILE) then
        return {code = ____exports.ERROR_CODE.CONCURRENT_MODIFICATION, message = failure}
    end
    local name, cause = string.match(failure, "^(%S+) failed: (.*)$")
    if name == nil or cause == nil then
        return {code = ____exports.ERROR_CODE.INTERRUPTED, message = failure}
    end
    if vim.startswith(cause, "it timed out") then
        return {code = ____exports.ERROR_CODE.TIMEOUT, message = ("Formatter '" .. name) .. "' timeout"}
    end
    return {code = ____exports.ERROR_CODE.RUNTIME, message = (("Formatter '" .. name) .. "' error: ") .. cause}
end
function ____exports.inConformsWords(callback)
    return function(failure, didEdit)
        local ____opt_0 = callback
        if ____opt_0 ~= nil then
            local ____opt_1 = ____exports.toError(failure)
            ____opt_0 = ____opt_0(____opt_1 and ____opt_1.message, didEdit)
        end
        return ____opt_0
    end
end
return ____exports
