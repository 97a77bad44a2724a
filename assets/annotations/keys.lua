---@meta keys

---Needs the permission keys.
local keys = {}

---The game no longer gets this key.
---@param chord string Such as Ctrl+F1
---@param handler fun()
function keys.bind(chord, handler) end

---@param chord string
function keys.unbind(chord) end

return keys
