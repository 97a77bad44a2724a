-- Drawing in the immediate manner: the addon's functions describe the whole picture each time.
local paint = require('core.paint')
local signals = require('core.signals')
local standard = require('core.standard')
local tasks = require('core.tasks')
local visor = require('core.visor')

local ui = {}

local TEXT, DIM, ACCENT = 0xEEF2F9FF, '#93A1B9', 0x6FC3FFFF
local OUTLINE, WINDOW, EDGE = 0x0A0E18D0, 0x111726E0, 0xFFFFFF24
local TRACK, BUTTON = 0x05070DB0, 0x2C3856FF
local SIZE, GAP, PADDING = 15, 4, 10
local ALIGNMENTS = { left = 0, center = 0.5, right = 1 }
local SLOTS = 'party.row, party.row.left, party.row.right, settings'

local displays, clicked = {}, nil

-- Where the next item goes. Nil outside of a display.
local pen

local function color(value, default)
  if value == nil then
    return default
  elseif type(value) == 'table' then
    return paint.rgba(value[1], value[2], value[3], value[4])
  end
  local digits = string.match(tostring(value), '^#(%x+)$') or ''
  if #digits ~= 6 and #digits ~= 8 then
    error('a colour is "#RRGGBB", "#RRGGBBAA" or {red, green, blue}, not ' .. tostring(value), 0)
  end
  local alpha = tonumber(string.sub(digits .. 'FF', 7, 8), 16)
  return tonumber(string.sub(digits, 1, 6), 16) * 256 + alpha
end

local function current()
  return pen or error('draw inside a function that was given to ui.display or ui.slot', 0)
end

local function new_pen(panel, x, y)
  return {
    panel = panel, left = x, x = x, y = y, last_x = x, last_y = y, right = x, bottom = y, uses = {},
  }
end

-- Takes room for an item, and returns its place.
local function place(width, height)
  local x, y = current().x, pen.y
  pen.last_x, pen.last_y = x + width + 2 * GAP, y
  pen.line = math.max(pen.joined and pen.line or y, y + height)
  pen.right, pen.bottom = math.max(pen.right, x + width), math.max(pen.bottom, y + height)
  pen.x, pen.y, pen.joined = pen.left, pen.line + GAP, false
  return x, y
end

local function box(x, y, width, height, item)
  return paint.add(pen.panel, 'box', x, y, width, height, item)
end

local function layout(text, options)
  if type(text) ~= 'string' and type(text) ~= 'number' then
    error('the text must be a string, not ' .. type(text), 0)
  end
  return paint.layout(tostring(text), {
    font = options.font or options.bold and paint.BOLD or paint.FONT,
    size = options.size or SIZE,
    color = color(options.color, TEXT),
    stroke = color(options.outline, OUTLINE),
    stroke_width = (options.outline or not current().backed) and 2 or nil,
  })
end

local function centred(block, x, y, width, height)
  paint.block(pen.panel, block, x + (width - block.width) / 2, y + (height - block.height) / 2, 0.5)
end

-- Makes an area take clicks, and says whether it has just had one.
local function click_area(name, x, y, width, height)
  local panel = pen.panel
  pen.uses[name] = (pen.uses[name] or 0) + 1
  local id = table.concat({ panel.key, tostring(panel.unit), name, pen.uses[name] }, '/')
  paint.add(panel, 'click', x, y, width, height, { id = id })
  if clicked == id then
    clicked = nil
    return true
  end
  return false
end

function ui.display(fn)
  table.insert(displays, { fn = visor.expect(fn, 'function', 'the display') })
end

function ui.slot(name, fn)
  if not string.find(', ' .. SLOTS .. ',', ', ' .. tostring(name) .. ',', 1, true) then
    error('there is no slot "' .. tostring(name) .. '". There are: ' .. SLOTS, 0)
  end
  table.insert(displays, { fn = visor.expect(fn, 'function', 'the display'), slot = name })
end

function ui.screen()
  return visor.width, visor.height
end

function ui.location(x, y)
  visor.expect(x, 'number', 'x')
  visor.expect(y, 'number', 'y')
  if current().loose then
    -- A panel of its own, or the space between two far places would be part of the picture.
    pen.panel, x, y = paint.panel(pen.panel.key, x, y), 0, 0
  else
    x, y = x + (pen.inset_x or 0), y + (pen.inset_y or 0)
  end
  pen.left, pen.x, pen.y, pen.joined = x, x, y, false
end

function ui.same_line()
  current().x, pen.y, pen.joined = pen.last_x, pen.last_y, true
end

function ui.space(height)
  current().y = pen.y + (height or 2 * GAP)
end

function ui.text(text, options)
  options = options or {}
  local block, alignment = layout(text, options), ALIGNMENTS[options.align or 'left']
  if not alignment then
    error('align is left, center or right', 0)
  end
  local width = options.width or block.width
  local x, y = place(width, block.height)
  paint.block(pen.panel, block, x + (width - block.width) * alignment, y, alignment)
end

function ui.image(path, options)
  options = options or {}
  local width, height = paint.image_size(visor.expect(path, 'string', "the image's path"))
  if not width then
    error('there is no PNG, JPEG or BMP image "' .. path .. "\" in the addon's folder", 0)
  end
  local scale = options.width and options.width / width or (options.height or height) / height
  width, height = width * scale, options.height or height * scale
  local x, y = place(width, height)
  paint.add(pen.panel, 'image', x, y, width, height,
    { path = path, color = color(options.color, 0xFFFFFFFF) })
end

function ui.rectangle(width, height, options)
  options = options or {}
  local x, y = place(width, height)
  box(x, y, width, height, { color = color(options.color, ACCENT), radius = options.radius })
end

function ui.bar(fraction, options)
  options = options or {}
  fraction = visor.expect(fraction, 'number', "the bar's fraction")
  fraction = fraction > 0 and math.min(fraction, 1) or 0
  local width, height = options.width or 160, options.height or options.text and 18 or 8
  local x, y = place(width, height)
  box(x, y, width, height, { color = TRACK, radius = 3, border = EDGE })
  if fraction > 0 then
    box(x, y, width * fraction, height, { color = color(options.color, ACCENT), radius = 3 })
  end
  if options.text then
    local block = layout(options.text, { size = height * 0.7, outline = '#0A0E18D0' })
    centred(block, x, y, width, height)
  end
end

-- Also takes Windower 5's (id, label).
function ui.button(label, options)
  if type(options) == 'string' then
    label, options = options, { id = label }
  end
  options = options or {}
  local block = layout(label, { size = options.size or SIZE - 1 })
  local width, height = options.width or block.width + 2 * PADDING, block.height + 2 * GAP
  local x, y = place(width, height)
  box(x, y, width, height, { color = color(options.color, BUTTON), radius = 5, border = EDGE })
  centred(block, x, y, width, height)
  return click_area(options.id or label, x, y, width, height)
end

-- Returns the value, flipped by a click, and whether there was one.
function ui.check(label, value)
  local block = layout(label, {})
  local side = block.height
  local x, y = place(side + 2 * GAP + block.width, side)
  box(x, y, side, side, { color = BUTTON, radius = 4, border = EDGE })
  if value then
    box(x + GAP, y + GAP, side - 2 * GAP, side - 2 * GAP, { color = ACCENT, radius = 2 })
  end
  paint.block(pen.panel, block, x + side + 2 * GAP, y)
  local flipped = click_area(label, x, y, side + 2 * GAP + block.width, side)
  return (value and true or false) ~= flipped, flipped
end

function ui.window(name, options, fn)
  if type(options) == 'function' then
    options, fn = {}, options
  end
  local outer = current()
  local panel = paint.panel(visor.expect(name, 'string', "the window's name"),
    options.x or 100, options.y or 100)
  panel.slot = options.aside and 'aside' or nil
  pen = new_pen(panel, PADDING, PADDING)
  pen.backed = true
  local back = box(0, 0, 0, 0, { color = color(options.color, WINDOW), radius = 8, border = EDGE })
  if options.title then
    ui.text(options.title, { size = SIZE - 3, bold = true, color = DIM })
  end
  pen.inset_x, pen.inset_y = PADDING, pen.y
  fn()
  back.width = options.width or pen.right + PADDING
  back.height = options.height or pen.bottom + PADDING
  pen = outer
end

local function draw(number, display, member)
  local panel = paint.panel((display.slot or 'display') .. number, 0, 0)
  panel.slot, panel.unit = display.slot, member and member.id
  pen = new_pen(panel, 0, 0)
  pen.loose, pen.backed = not display.slot, display.slot == 'settings'
  tasks.run(display.fn, member)
  pen = nil
end

local function draw_all()
  for number, display in ipairs(displays) do
    if display.slot and display.slot ~= 'settings' then
      for _, member in ipairs(require('api.party')) do
        draw(number, display, member)
      end
    else
      draw(number, display)
    end
  end
end

-- A pass of its own, so that the picture that follows shows what the click did.
signals.on('click', function(event)
  clicked = event.id
  paint.begin()
  draw_all()
  clicked = nil
end)

signals.on('draw', function()
  standard.timed = false
  draw_all()
  if standard.timed then
    visor.wake(0.1)
  end
end)

return ui
