-- Finds where regions lie from their anchors, and paints them. As in the game, y counts upward.
local paint = require('core.paint')
local visor = require('core.visor')

local layout = {}

local LAYERS = { BACKGROUND = 1, BORDER = 2, ARTWORK = 3, OVERLAY = 4, HIGHLIGHT = 5 }
local STRATA = {
  BACKGROUND = 1, LOW = 2, MEDIUM = 3, HIGH = 4, DIALOG = 5, FULLSCREEN = 6, FULLSCREEN_DIALOG = 7,
  TOOLTIP = 8,
}
local ALIGNMENTS = { LEFT = 0, CENTER = 0.5, RIGHT = 1 }

-- How far across and up a point lies.
local function shares(point)
  return string.find(point, 'LEFT') and 0 or string.find(point, 'RIGHT') and 1 or 0.5,
    string.find(point, 'BOTTOM') and 0 or string.find(point, 'TOP') and 1 or 0.5
end

local function inherited(region, field)
  return region and region[field] * inherited(region.parent, field) or 1
end

function layout.scale(region)
  return inherited(region, 'scale')
end

local function rgba(color, alpha)
  return paint.rgba(color[1] * 255, color[2] * 255, color[3] * 255, (color[4] or 1) * alpha * 255)
end

-- |cAARRGGBB starts a colour and |r ends it. Icons and the addresses of links are left out.
local function find_code(line, at, color)
  local from, _, kind = string.find(line, '|(.)', at)
  if not from then
    return nil
  end
  local digits = string.match(line, '^|[cC]%x%x(%x%x%x%x%x%x)', from)
  if digits then
    return from, from + 9, tonumber(digits, 16) * 256 + color % 256
  elseif kind == 'r' or kind == 'R' then
    return from, from + 1
  end
  local closer = kind == 'T' and '|t' or kind == 'H' and '|h' or nil
  local _, to = string.find(line, closer or '', from + 2, true)
  if closer and to or kind == 'h' then
    return from, closer and to or from + 1, color
  end
  return from, kind == '|' and from + 1 or from, color, '|'
end

function layout.plain(text)
  local parts, at = {}, 1
  while true do
    local from, to, _, literal = find_code(text, at, 0)
    parts[#parts + 1] = string.sub(text, at, (from or 0) - 1) .. (literal or '')
    if not from then
      return table.concat(parts)
    end
    at = to + 1
  end
end

function layout.text(region)
  local alpha = inherited(region, 'alpha')
  return paint.layout((string.gsub(region.text or '', '|n', '\n')), {
    font = paint.BOLD, size = region.font_size * layout.scale(region),
    color = rgba(region.color, alpha), stroke = rgba({ 0, 0, 0, 0.8 }, alpha), stroke_width = 2,
  }, find_code)
end

local function span(fixed, size)
  local low, middle, high = fixed[0], fixed[0.5], fixed[1]
  if low and high then
    size = high - low
  elseif size == 0 and middle and (low or high) then
    size = 2 * math.abs(middle - (low or high))
  end
  return low or high and high - size or middle - size / 2, size
end

-- Left, bottom, width and height in pixels; nil without anchors, or if they form a circle.
function layout.area(region, known)
  if not region or region.is_screen then
    return { 0, 0, visor.width, visor.height }
  elseif known[region] ~= nil then
    return known[region] or nil
  end
  known[region] = false
  local scale, across, up = layout.scale(region), {}, {}
  for _, anchor in ipairs(region.anchors) do
    local other = layout.area(anchor.to or region.parent, known)
    if other then
      local own_x, own_y = shares(anchor.point)
      local x, y = shares(anchor.to_point)
      across[own_x] = other[1] + other[3] * x + anchor.x * scale
      up[own_y] = other[2] + other[4] * y + anchor.y * scale
    end
  end
  if not next(across) then
    return nil
  end
  local width, height = region.width * scale, region.height * scale
  if region.kind == 'FontString' then
    local block = layout.text(region)
    width, height = width > 0 and width or block.width, height > 0 and height or block.height
  end
  local area = {}
  area[1], area[3] = span(across, width)
  area[2], area[4] = span(up, height)
  known[region] = area
  return area
end

local function paint_texture(region, panel, x, y, width, height)
  local color = rgba(region.color, inherited(region, 'alpha'))
  if region.path then
    paint.add(panel, 'image', x, y, width, height, { path = region.path, color = color })
  elseif region.solid then
    paint.add(panel, 'box', x, y, width, height, { color = color })
  end
end

local function paint_text(region, panel, x, y, width, height)
  local block, alignment = layout.text(region), ALIGNMENTS[region.justify_h] or 0.5
  local down = region.justify_v == 'TOP' and 0 or region.justify_v == 'BOTTOM' and 1 or 0.5
  paint.block(panel, block, x + (width - block.width) * alignment,
    y + (height - block.height) * down, alignment)
end

local function paint_fill(bar, panel, x, y, width, height)
  local share = bar.max > bar.min and (bar.value - bar.min) / (bar.max - bar.min) or 0
  local item = { color = rgba(bar.color, inherited(bar, 'alpha')) }
  if share > 0 and bar.vertical then
    paint.add(panel, 'box', x, y + height * (1 - share), width, height * share, item)
  elseif share > 0 then
    paint.add(panel, 'box', x, y, width * share, height, item)
  end
end

local function paint_frame(frame, panel, x, y, width, height)
  local alpha = inherited(frame, 'alpha')
  if frame.backdrop then
    paint.add(panel, 'box', x, y, width, height, {
      color = rgba(frame.back_color or { 0.07, 0.09, 0.15, 0.88 }, alpha), radius = 4,
      border = frame.backdrop.edgeFile and rgba(frame.edge_color or { 1, 1, 1, 0.3 }, alpha) or nil,
    })
  end
  if frame.scripts.OnClick or frame.scripts.OnMouseUp or frame.scripts.OnMouseDown then
    paint.add(panel, 'click', x, y, width, height, { id = tostring(frame.serial) })
  end
end

local function rank(region)
  return region.scripts and 10 + (STRATA[region.strata] or 3) * 1e6 + (region.level or 0)
    or LAYERS[region.layer] or 3
end

local function in_order(regions)
  local list = {}
  for _, region in ipairs(regions) do
    list[#list + 1] = region.shown and region.layer ~= 'HIGHLIGHT' and region or nil
  end
  table.sort(list, function(a, b)
    return rank(a) < rank(b) or rank(a) == rank(b) and a.serial < b.serial
  end)
  return list
end

local function paint_part(painter, region, panel, known)
  local area = layout.area(region, known)
  if area then
    painter(region, panel, area[1] - panel.x, visor.height - area[2] - area[4] - panel.y, area[3],
      area[4])
  end
end

local PAINTERS = { Texture = paint_texture, FontString = paint_text }

local function paint_region(region, panel, known)
  paint_part(PAINTERS[region.kind] or paint_frame, region, panel, known)
  local filled = region.kind ~= 'StatusBar'
  for _, child in ipairs(in_order(region.children)) do
    if not filled and rank(child) >= LAYERS.ARTWORK then
      filled = true
      paint_part(paint_fill, region, panel, known)
    end
    paint_region(child, panel, known)
  end
  if not filled then
    paint_part(paint_fill, region, panel, known)
  end
end

-- Each region directly on the screen is a panel that the player can move.
function layout.paint(screen)
  local known = {}
  for _, region in ipairs(screen.shown and in_order(screen.children) or {}) do
    local area = layout.area(region, known) or { 0, visor.height, 0, 0 }
    local key = region.name or 'frame' .. region.serial
    paint_region(region, paint.panel(key, area[1], visor.height - area[2] - area[4]), known)
  end
end

return layout
