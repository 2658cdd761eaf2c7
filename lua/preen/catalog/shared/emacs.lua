-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
function ____exports.emacsFormatter(forms)
    local script = ("(let ((file (pop command-line-args-left)) (coding-system-for-read 'utf-8) (coding-system-for-write 'utf-8-unix)) (with-temp-buffer (insert-file-contents file) " .. forms) .. " (write-region nil nil file)))"
    return {
        command = "emacs",
        args = {
            "--batch",
            "--quick",
            "--eval",
            script,
            "$FILENAME"
        },
        stdin = false,
        executes_code = false,
        changes = "layout"
    }
end
return ____exports
