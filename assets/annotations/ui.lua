---@meta ui

---@class visor.TextOptions
---@field size number?
---@field color visor.Color?
---@field outline visor.Color?
---@field bold boolean?
---@field font string?
---@field width number?
---@field align "left"|"center"|"right"?

---@class visor.WindowOptions
---@field title string?
---@field x number?
---@field y number?
---@field width number?
---@field height number?
---@field color visor.Color?
---@field aside boolean?

local ui = {}

---The function describes the whole picture, and runs whenever that may have changed.
---@param draw fun()
function ui.display(draw) end

---Draws in each party row, or on the addon's page of the settings window.
---@param name "party.row"|"party.row.left"|"party.row.right"|"settings"
---@param draw fun(member: visor.Member)
function ui.slot(name, draw) end

---A panel with a background, which the player can move.
---@param name string
---@param options visor.WindowOptions
---@param draw fun()
---@overload fun(name: string, draw: fun())
function ui.window(name, options, draw) end

---@param text string|number
---@param options visor.TextOptions?
function ui.text(text, options) end

---@param path string A PNG, JPEG or BMP file in the addon's folder
---@param options {width: number?, height: number?, color: visor.Color?}?
function ui.image(path, options) end

---@param fraction number From 0 to 1
---@param options {width: number?, height: number?, color: visor.Color?, text: string?}?
function ui.bar(fraction, options) end

---@param width number
---@param height number
---@param options {color: visor.Color?, radius: number?}?
function ui.rectangle(width, height, options) end

---@param label string
---@param options {id: string?, width: number?, size: number?, color: visor.Color?}?
---@return boolean clicked
function ui.button(label, options) end

---@param label string
---@param value boolean
---@return boolean value
---@return boolean clicked
function ui.check(label, value) end

---Where the next item goes, on the screen or within the window.
---@param x number
---@param y number
function ui.location(x, y) end

---Puts the next item beside the last.
function ui.same_line() end

---@param height number?
function ui.space(height) end

---@return number width
---@return number height
function ui.screen() end

return ui
