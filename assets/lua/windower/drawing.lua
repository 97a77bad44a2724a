-- windower.text and windower.prim: named objects that stay until they are changed.
local paint = require('core.paint')
local signals = require('core.signals')

local PIXELS_PER_POINT, MOST_TILES = 4 / 3, 256

local changed = false

local function family(defaults)
  local objects, api, serial = {}, {}, 0

  function api.create(name)
    serial, changed = serial + 1, true
    objects[name] = setmetatable({ serial = serial }, { __index = defaults })
  end

  function api.delete(name)
    objects[name], changed = nil, true
  end

  -- As in Windower, a call for an object that does not exist does nothing.
  local function setter(name, fields, convert)
    api[name] = function(key, ...)
      local object, values = objects[key], { convert(...) }
      for i, field in ipairs(object and fields or {}) do
        if object[field] ~= values[i] then
          object[field], object.block, changed = values[i], nil, true
        end
      end
    end
  end

  local function visible()
    local list = {}
    for _, object in pairs(objects) do
      list[#list + 1] = object.visible and object or nil
    end
    table.sort(list, function(a, b) return a.serial < b.serial end)
    return ipairs(list)
  end

  return api, objects, setter, visible
end

local function numbers(a, b)
  return tonumber(a), tonumber(b)
end

local function flag(value)
  return value and true or false
end

local function argb(alpha, red, green, blue)
  return paint.rgba(red, green, blue, alpha)
end

local text, texts, text_setter, visible_texts = family({
  text = '', x = 0, y = 0, font = 'Arial', size = 12, color = 0xFFFFFFFF, back = 0x000000FF,
  stroke = 0x000000FF, stroke_width = 0, padding = 0, visible = true,
})

text_setter('set_text', { 'text' }, function(value) return value and tostring(value) end)
text_setter('set_location', { 'x', 'y' }, numbers)
text_setter('set_font', { 'font' }, function(name) return name and tostring(name) end)
for name, field in pairs({
  font_size = 'size', bg_border_size = 'padding', stroke_width = 'stroke_width',
}) do
  text_setter('set_' .. name, { field }, numbers)
end
for name, field in pairs({ color = 'color', bg_color = 'back', stroke_color = 'stroke' }) do
  text_setter('set_' .. name, { field }, argb)
end
for name, field in pairs({
  visibility = 'visible', bg_visibility = 'backed', bold = 'bold', italic = 'italic',
  right_justified = 'right', bottom_justified = 'bottom',
}) do
  text_setter('set_' .. name, { field }, flag)
end

-- Visor slants and thickens nothing, so only families that have such faces get them.
local STYLED = ' arial, calibri, consolas, courier new, georgia, segoe ui, times new roman,'
  .. ' trebuchet ms, verdana,'

local function face(object)
  local font = string.lower(object.font) == 'sans-serif' and 'Arial' or object.font
  if not string.find(STYLED, ' ' .. string.lower(font) .. ',', 1, true) then
    return font
  end
  return font .. (object.bold and ' Bold' or '') .. (object.italic and ' Italic' or '')
end

-- \cs(red,green,blue) starts a colour, and \cr ends it.
local function find_code(line, at, color)
  local from, to, kind = string.find(line, '\\c([sr])', at)
  local _, last, red, green, blue =
    string.find(line, '^%(%s*([%d.]+)%s*,%s*([%d.]+)%s*,%s*([%d.]+)[^)]*%)', (to or 0) + 1)
  if kind == 's' and last then
    return from, last, paint.rgba(red, green, blue, color % 256)
  end
  return from, to
end

local function measured(object)
  object.block = object.block or paint.layout(object.text, {
    font = face(object), size = object.size * PIXELS_PER_POINT, color = object.color,
    stroke = object.stroke, stroke_width = object.stroke_width,
  }, find_code)
  local block, padding = object.block, object.padding
  return block, block.width + 2 * padding, block.height + 2 * padding
end

function text.get_location(name)
  local object = texts[name] or { x = 0, y = 0 }
  return object.x, object.y
end

function text.get_extents(name)
  if not texts[name] then
    return 0, 0
  end
  local _, width, height = measured(texts[name])
  return math.ceil(width), math.ceil(height)
end

local prim, _, prim_setter, visible_prims = family({
  x = 0, y = 0, width = 0, height = 0, color = 0xFFFFFFFF, texture = '', across = 1, down = 1,
  visible = true,
})

prim_setter('set_position', { 'x', 'y' }, numbers)
prim_setter('set_size', { 'width', 'height' }, numbers)
prim_setter('set_repeat', { 'across', 'down' }, numbers)
prim_setter('set_color', { 'color' }, argb)
prim_setter('set_texture', { 'texture' }, function(path) return path and tostring(path) end)
prim_setter('set_fit_to_texture', { 'fit' }, flag)
prim_setter('set_visibility', { 'visible' }, flag)

local function draw_prim(object)
  local panel = paint.panel('all', object.x, object.y)
  if object.texture == '' then
    paint.add(panel, 'box', 0, 0, object.width, object.height, { color = object.color })
    return
  end
  local width, height = paint.image_size(object.texture)
  if not width then
    return
  elseif not object.fit then
    width, height = object.width, object.height
  end
  local across, down = math.max(1, math.floor(object.across)), math.max(1, math.floor(object.down))
  if across * down > MOST_TILES then
    across, down = 1, 1
  end
  for tile = 0, across * down - 1 do
    paint.add(panel, 'image', tile % across * width / across,
      math.floor(tile / across) * height / down, width / across, height / down,
      { path = object.texture, color = object.color })
  end
end

local function draw_text(object)
  local block, width, height = measured(object)
  local panel = paint.panel('all', object.x, object.y)
  local x, y = object.right and -width or 0, object.bottom and -height or 0
  if object.backed then
    paint.add(panel, 'box', x, y, width, height, { color = object.back })
  end
  paint.block(panel, block, x + object.padding, y + object.padding, object.right and 1 or 0)
end

-- As in Windower, all text covers all images.
signals.on('draw', function()
  if not changed then
    return paint.keep()
  end
  changed = false
  for _, object in visible_prims() do
    draw_prim(object)
  end
  for _, object in visible_texts() do
    if object.text ~= '' then
      draw_text(object)
    end
  end
end)

return { text = text, prim = prim }
