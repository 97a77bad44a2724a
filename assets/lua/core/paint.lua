-- Collects a turn's picture as panels of texts, boxes, images and click areas.
local host = require('host')
local json = require('core.json')
local visor = require('core.visor')

local paint = { FONT = 'Inter', BOLD = 'Inter SemiBold', LINE_HEIGHT = 1.25 }

local MAX_ITEMS, MAX_MEASURED, LONGEST_TEXT = 4000, 2000, 1000
local panels, items = {}, 0

-- Panels with one key move together. Their items are placed from x and y.
function paint.panel(key, x, y)
  local panel = { key = key, x = x, y = y, items = {} }
  panels[#panels + 1] = panel
  return panel
end

function paint.add(panel, kind, x, y, width, height, item)
  items = items + 1
  if items > MAX_ITEMS then
    error('an addon can draw at most ' .. MAX_ITEMS .. ' things at once', 0)
  end
  item.kind, item.x, item.y, item.width, item.height = kind, x, y, width, height
  panel.items[#panel.items + 1] = item
  return item
end

-- From parts of 0 to 255.
function paint.rgba(red, green, blue, alpha)
  local color = 0
  for _, part in ipairs({ red or 0, green or 0, blue or 0, alpha or 255 }) do
    color = color * 256 + math.max(0, math.min(255, math.floor((tonumber(part) or 0) + 0.5)))
  end
  return color
end

local widths, measured = {}, 0

function paint.width(text, style)
  text = string.sub(text, 1, LONGEST_TEXT)
  local key = style.font .. '\0' .. style.size .. '\0' .. text
  if not widths[key] then
    if measured > MAX_MEASURED then
      widths, measured = {}, 0
    end
    widths[key] = visor.ask({ ask = 'measure', text = text, font = style.font, size = style.size })
    measured = measured + 1
  end
  return widths[key] or 0
end

-- Splits text into lines of coloured runs, and measures them. The function finds the next colour
-- code: it returns its start, its end, the colour from there on, and any text to put in its place.
function paint.layout(text, style, find_code)
  local block, color = { width = 0, style = style }, style.color
  for source in string.gmatch(text .. '\n', '(.-)\r?\n') do
    local line, at = { width = 0 }, 1
    while at <= #source do
      local from, to, following, literal
      if find_code then
        from, to, following, literal = find_code(source, at, color)
      end
      local run = string.sub(source, at, (from or 0) - 1) .. (literal or '')
      run = string.sub(run, 1, LONGEST_TEXT)
      if run ~= '' then
        local width = paint.width(run, style)
        line[#line + 1] = { text = run, color = color, x = line.width, width = width }
        line.width = line.width + width
      end
      at, color = (to or #source) + 1, from and (following or style.color) or color
    end
    block[#block + 1] = line
    block.width = math.max(block.width, line.width)
  end
  block.height = #block * style.size * paint.LINE_HEIGHT
  return block
end

-- Alignment is the share of the spare width that goes to the left: 0, 0.5 or 1.
function paint.block(panel, block, x, y, alignment)
  local style = block.style
  local height = style.size * paint.LINE_HEIGHT
  for number, line in ipairs(block) do
    local left = x + (block.width - line.width) * (alignment or 0)
    for i, run in ipairs(line) do
      paint.add(panel, 'text', left + run.x, y + (number - 1) * height, run.width, height, {
        text = run.text, color = run.color, font = style.font, size = style.size,
        stroke = style.stroke, stroke_width = style.stroke_width, joined = i > 1 or nil,
      })
    end
  end
end

local function number_at(bytes, ...)
  local value = 0
  for _, place in ipairs({ ... }) do
    value = value * 256 + (string.byte(bytes, place) or 0)
  end
  return value
end

local function size_of(bytes)
  if string.find(bytes, '^\137PNG') then
    return { number_at(bytes, 17, 18, 19, 20), number_at(bytes, 21, 22, 23, 24) }
  elseif string.find(bytes, '^BM') then
    local height = number_at(bytes, 24, 23)
    return { number_at(bytes, 20, 19), math.min(height, 65536 - height) }
  end
  -- A JPEG's segments, up to the one that starts the frame.
  local at = 3
  while string.byte(bytes, at) == 0xFF do
    local marker = number_at(bytes, at + 1)
    if marker >= 0xC0 and marker <= 0xC2 then
      return { number_at(bytes, at + 7, at + 8), number_at(bytes, at + 5, at + 6) }
    end
    at = at + 2 + number_at(bytes, at + 2, at + 3)
  end
  return {}
end

local sizes = {}

-- Nothing if there is no such image.
function paint.image_size(path)
  sizes[path] = sizes[path] or size_of(host.call('read', path) or '')
  return sizes[path][1], sizes[path][2]
end

local kept = false

function paint.begin()
  panels, items, kept = {}, 0, false
end

-- In place of drawing, if the picture is known to be the last one.
function paint.keep()
  kept = true
end

local shown, changed_at = '[]', 0

-- The picture as JSON, or nothing if it is the same as last time.
function paint.finish()
  local picture = kept and shown or json.encode(panels)
  if picture ~= shown then
    shown, changed_at = picture, visor.clock
    return picture
  end
end

-- For addons that expect to run every frame: 30 a second while the picture moves, 10 otherwise.
function paint.keep_frames_coming()
  visor.wake(visor.clock - changed_at < 0.25 and 1 / 30 or 1 / 10)
end

return paint
