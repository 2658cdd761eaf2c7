-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
function ____exports.newProgress(work)
    local isNative = vim.fn.has("nvim-0.12") == 1
    local id
    local shown = false
    local function send(text, status, percent)
        local options = isNative and ({
            kind = "progress",
            source = "preen",
            id = id,
            status = status,
            percent = percent
        }) or ({})
        local line = vim.fn.strcharpart(
            "preen: " .. text,
            0,
            math.max(vim.v.echospace - 8, 40)
        )
        local ok, given = pcall(vim.api.nvim_echo, {{line}}, false, options)
        if ok and isNative then
            id = given
        end
    end
    return {
        update = function(detail, percent)
            if vim.fn.getcmdtype() ~= "" then
                return
            end
            shown = true
            send(detail == nil and work or (work .. " ") .. detail, "running", percent)
        end,
        ["end"] = function(succeeded)
            if not shown or vim.v.exiting ~= vim.NIL then
                return
            end
            send((work .. ": ") .. (succeeded and "done" or "stopped"), succeeded and "success" or "failed")
            shown = false
        end
    }
end
return ____exports
