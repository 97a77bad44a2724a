-- CreateFrame and the objects that it makes. The addon holds a handle, and the state lies here.
local host = require('host')
local layout = require('wow.layout')
local paint = require('core.paint')
local signals = require('core.signals')
local tasks = require('core.tasks')
local visor = require('core.visor')

local G = host.globals
local frames, states, all, serial = {}, {}, {}, 0
local screen

local function state(handle)
  return states[handle] or error('call a frame\'s method with a colon, as in frame:Show()', 0)
end

local function lookup(region)
  return region and (states[type(region) == 'string' and G[region] or region]
    or error('there is no frame ' .. tostring(region), 0))
end

local function class(parent, ignored)
  local methods = {}
  for name, method in pairs(parent or {}) do
    methods[name] = method
  end
  -- What only the game's own art, mouse or secure code could honour.
  for name in string.gmatch(ignored or '', '%S+') do
    methods[name] = function() end
  end
  return methods
end

local function property(methods, name, field)
  methods['Set' .. name] = function(self, value) state(self)[field] = value end
  methods['Get' .. name] = function(self) return state(self)[field] end
end

local function color(methods, name, field)
  methods['Set' .. name] = function(self, red, green, blue, alpha)
    state(self)[field] = { red + 0, green + 0, blue + 0, alpha and alpha + 0 or 1 }
  end
  methods['Get' .. name] = function(self) return unpack(state(self)[field] or { 1, 1, 1, 1 }) end
end

local function number(methods, name, field)
  property(methods, name, field)
  methods['Set' .. name] = function(self, value)
    state(self)[field] = tonumber(value) or error('Set' .. name .. ' takes a number', 0)
  end
end

-- Before 3.0, scripts took their arguments from globals.
local function run_script(frame, name, ...)
  local script = frame.scripts and frame.scripts[name]
  if script then
    local skipped = name == 'OnEvent' and 1 or 0
    G.this, G.event = frame.handle, skipped == 1 and ... or G.event
    for i = 1, 4 do
      G['arg' .. i] = (select(i + skipped, ...))
    end
    tasks.run(script, frame.handle, ...)
  end
end

local function is_visible(region)
  return region.shown and (not region.parent or is_visible(region.parent))
end

local function announce(region, script)
  run_script(region, script)
  for _, child in ipairs(region.children) do
    if child.shown then
      announce(child, script)
    end
  end
end

local Region = class(nil, 'SetDrawLayer SetIgnoreParentScale SetIgnoreParentAlpha')
number(Region, 'Width', 'width')
number(Region, 'Height', 'height')
number(Region, 'Alpha', 'alpha')
number(Region, 'Scale', 'scale')

function Region:SetShown(shown)
  local region = state(self)
  local before = is_visible(region)
  region.shown = shown and true or false
  if is_visible(region) ~= before then
    announce(region, shown and 'OnShow' or 'OnHide')
  end
end

function Region:Show() Region.SetShown(self, true) end
function Region:Hide() Region.SetShown(self, false) end
function Region:IsShown() return state(self).shown end
function Region:IsVisible() return is_visible(state(self)) end
function Region:GetName() return state(self).name end
function Region:GetObjectType() return state(self).kind end
function Region:GetParent() return (state(self).parent or {}).handle end
function Region:GetEffectiveScale() return layout.scale(state(self)) end
function Region:GetNumPoints() return #state(self).anchors end
function Region:ClearAllPoints() state(self).anchors = {} end
function Region:GetSize() return self:GetWidth(), self:GetHeight() end

function Region:SetSize(width, height)
  self:SetWidth(width)
  self:SetHeight(height or width)
end

local function measure(name, of_area, field)
  Region[name] = function(self)
    local region = state(self)
    local area = layout.area(region, {})
    return area and of_area(unpack(area)) / layout.scale(region) or field and region[field]
  end
end

measure('GetLeft', function(x) return x end)
measure('GetBottom', function(_, y) return y end)
measure('GetRight', function(x, _, width) return x + width end)
measure('GetTop', function(_, y, _, height) return y + height end)
measure('GetWidth', function(_, _, width) return width end, 'width')
measure('GetHeight', function(_, _, _, height) return height end, 'height')

function Region:GetCenter()
  if self:GetLeft() then
    return self:GetLeft() + self:GetWidth() / 2, self:GetBottom() + self:GetHeight() / 2
  end
end

local function adopt(region, parent)
  local ancestor = parent
  while ancestor do
    assert(ancestor ~= region, 'a frame cannot lie within itself')
    ancestor = ancestor.parent
  end
  for i, sibling in ipairs(region.parent and region.parent.children or {}) do
    if sibling == region then
      table.remove(region.parent.children, i)
    end
  end
  region.parent = parent
  table.insert(parent and parent.children or {}, region)
end

function Region:SetParent(parent)
  adopt(state(self), lookup(parent) or screen)
end

local POINTS = ' TOPLEFT TOP TOPRIGHT LEFT CENTER RIGHT BOTTOMLEFT BOTTOM BOTTOMRIGHT '

local function point_of(name)
  local point = string.upper(tostring(name))
  return string.find(POINTS, ' ' .. point .. ' ', 1, true) and point
    or error(tostring(name) .. ' is not a point. There are:' .. POINTS, 0)
end

function Region:SetPoint(point, to, to_point, x, y)
  if type(to) == 'number' then
    to, to_point, x, y = nil, nil, to, to_point
  elseif type(to_point) == 'number' then
    to_point, x, y = nil, to_point, x
  end
  local anchors, place = state(self).anchors, nil
  for i, anchor in ipairs(anchors) do
    place = anchor.point == point_of(point) and i or place
  end
  anchors[place or #anchors + 1] = {
    point = point_of(point), to = to ~= '$parent' and lookup(to) or nil,
    to_point = point_of(to_point or point), x = tonumber(x) or 0, y = tonumber(y) or 0,
  }
end

function Region:GetPoint(index)
  local anchor = state(self).anchors[index or 1]
  if anchor then
    return anchor.point, anchor.to and anchor.to.handle, anchor.to_point, anchor.x, anchor.y
  end
end

function Region:SetAllPoints(to)
  self:ClearAllPoints()
  self:SetPoint('TOPLEFT', to ~= true and to or nil)
  self:SetPoint('BOTTOMRIGHT', to ~= true and to or nil)
end

local Texture = class(Region, 'SetTexCoord SetBlendMode SetHorizTile SetVertTile SetDesaturated')
color(Texture, 'VertexColor', 'color')
property(Texture, 'DrawLayer', 'layer')

function Texture:SetColorTexture(...)
  state(self).solid, state(self).path = true, nil
  self:SetVertexColor(...)
end

-- The game's art is not here. Its plain textures become a colour, and the rest is left out.
function Texture:SetTexture(path, green, ...)
  if type(path) == 'number' and type(green) == 'number' then
    return self:SetColorTexture(path, green, ...)
  end
  local texture, name = state(self), string.gsub(string.lower(tostring(path)), '\\', '/')
  local own = string.match(name, '^interface/addons/[^/]+/(.+)') or name
  texture.source = path
  texture.path = paint.image_size(own) and own or paint.image_size(own .. '.png') and own .. '.png'
  texture.solid = string.find(name, 'white8') or string.find(name, 'statusbar')
    or string.find(name, 'background')
end

function Texture:GetTexture() return state(self).source end

local FontString = class(Region, 'SetShadowColor SetShadowOffset SetWordWrap SetNonSpaceWrap'
  .. ' SetSpacing SetMaxLines')
color(FontString, 'TextColor', 'color')
color(FontString, 'VertexColor', 'color')
property(FontString, 'JustifyH', 'justify_h')
property(FontString, 'JustifyV', 'justify_v')
property(FontString, 'Text', 'text')
number(FontString, 'TextHeight', 'font_size')

function FontString:SetText(text) state(self).text = text and tostring(text) or nil end
function FontString:SetFormattedText(...) self:SetText(string.format(...)) end
function FontString:GetFont() return G.STANDARD_TEXT_FONT, state(self).font_size, '' end

function FontString:SetFont(_, size)
  self:SetTextHeight(size)
  return true
end

function FontString:GetStringWidth()
  return layout.text(state(self)).width / self:GetEffectiveScale()
end

function FontString:GetStringHeight()
  return layout.text(state(self)).height / self:GetEffectiveScale()
end

-- The game's fonts are told apart by their names.
function FontString:SetFontObject(font)
  local name, text = type(font) == 'table' and font.name or tostring(font), state(self)
  text.font_size = string.find(name, 'Huge') and 20 or string.find(name, 'Large') and 16
    or string.find(name, 'Small') and 10 or 12
  text.color = string.find(name, 'Normal') and not string.find(name, 'Number') and { 1, 0.82, 0, 1 }
    or string.find(name, 'Disable') and { 0.5, 0.5, 0.5, 1 } or { 1, 1, 1, 1 }
end

local function create(kind, methods, name, parent)
  serial = serial + 1
  name = name and string.gsub(name, '%$[pP]arent', parent and parent.name or '')
  local handle = setmetatable({}, { __index = methods })
  local region = {
    kind = kind, name = name, handle = handle, serial = serial, shown = true, alpha = 1, scale = 1,
    width = 0, height = 0, anchors = {}, children = {}, color = { 1, 1, 1, 1 }, font_size = 12,
  }
  states[handle] = region
  adopt(region, parent)
  if name then
    G[name] = handle
  end
  return region
end

local Frame = class(Region, [[SetMovable SetResizable EnableMouse EnableMouseWheel EnableKeyboard
  RegisterForDrag RegisterForClicks StartMoving StopMovingOrSizing SetClampedToScreen SetToplevel
  SetUserPlaced SetHitRectInsets Raise]])
property(Frame, 'Backdrop', 'backdrop')
property(Frame, 'FrameStrata', 'strata')
property(Frame, 'ID', 'id')
number(Frame, 'FrameLevel', 'level')
color(Frame, 'BackdropColor', 'back_color')
color(Frame, 'BackdropBorderColor', 'edge_color')

function Frame:RegisterEvent(name)
  state(self).events[visor.expect(name, 'string', "the event's name")] = true
end

function Frame:RegisterUnitEvent(name, unit, other)
  state(self).events[name] = unit and { [unit] = true, [other or unit] = true } or true
end

function Frame:UnregisterEvent(name) state(self).events[name] = nil end
function Frame:RegisterAllEvents() state(self).events['*'] = true end
function Frame:UnregisterAllEvents() state(self).events = {} end
function Frame:IsEventRegistered(name) return state(self).events[name] ~= nil end
function Frame:GetScript(name) return state(self).scripts[name] end

function Frame:SetScript(name, script)
  state(self).scripts[name] = script and visor.expect(script, 'function', 'the script')
end

function Frame:HookScript(name, hook)
  local before = self:GetScript(name) or function() end
  self:SetScript(name, function(...)
    before(...)
    hook(...)
  end)
end

function Frame:CreateTexture(name, layer)
  local texture = create('Texture', Texture, name, state(self))
  texture.layer = layer
  return texture.handle
end

function Frame:CreateFontString(name, layer, font)
  local text = create('FontString', FontString, name, state(self))
  text.layer = layer or 'OVERLAY'
  text.handle:SetFontObject(font)
  return text.handle
end

local StatusBar = class(Frame, 'SetStatusBarTexture SetRotatesTexture')
color(StatusBar, 'StatusBarColor', 'color')

function StatusBar:SetValue(value)
  local bar = state(self)
  local before = bar.value
  value = tonumber(value) or error('SetValue takes a number', 0)
  bar.value = math.max(bar.min, math.min(bar.max, value))
  if bar.value ~= before then
    run_script(bar, 'OnValueChanged', bar.value)
  end
end

function StatusBar:SetMinMaxValues(least, most)
  state(self).min, state(self).max = least + 0, most + 0
  self:SetValue(state(self).value)
end

function StatusBar:GetValue() return state(self).value end
function StatusBar:GetMinMaxValues() return state(self).min, state(self).max end
function StatusBar:SetOrientation(way) state(self).vertical = way == 'VERTICAL' end

function StatusBar:GetStatusBarTexture()
  local bar = state(self)
  bar.texture = bar.texture or self:CreateTexture()
  bar.texture.SetVertexColor = function(_, ...) self:SetStatusBarColor(...) end
  return bar.texture
end

local Button = class(Frame, 'SetNormalTexture SetPushedTexture SetHighlightTexture'
  .. ' SetDisabledTexture SetNormalFontObject SetHighlightFontObject')

function Button:GetFontString()
  local button = state(self)
  if not button.label then
    button.label = self:CreateFontString(nil, 'OVERLAY', 'GameFontNormal')
    button.label:SetAllPoints()
  end
  return button.label
end

function Button:SetText(text) self:GetFontString():SetText(text) end
function Button:GetText() return self:GetFontString():GetText() end
function Button:Enable() state(self).disabled = false end
function Button:Disable() state(self).disabled = true end
function Button:IsEnabled() return not state(self).disabled end

function Button:Click(mouse_button)
  if state(self).disabled then
    return
  end
  for _, script in ipairs({ 'OnMouseDown', 'OnMouseUp', 'OnClick' }) do
    run_script(state(self), script, mouse_button or 'LeftButton')
  end
end

local KINDS = {
  frame = { 'Frame', Frame }, statusbar = { 'StatusBar', StatusBar }, button = { 'Button', Button },
}

function G.CreateFrame(kind, name, parent, template)
  local known = KINDS[string.lower(tostring(kind))]
    or visor.unsupported('CreateFrame("' .. tostring(kind) .. '")')
  local frame = create(known[1], known[2], name, lookup(parent) or screen)
  frame.scripts, frame.events, frame.level, frame.strata = {}, {}, 0, 'MEDIUM'
  frame.min, frame.max, frame.value = 0, 0, 0
  if template and (string.find(template, 'UIPanel') or string.find(template, 'BasicFrame')) then
    frame.backdrop = { edgeFile = template }
  end
  all[#all + 1] = frame
  return frame.handle
end

screen = state(G.CreateFrame('Frame', 'UIParent'))
screen.is_screen = true

-- The first argument is a unit for the events that can be limited to one.
function frames.fire(event, ...)
  for i = 1, #all do
    local wanted = all[i].events[event] or all[i].events['*']
    if wanted == true or wanted and wanted[... or false] then
      run_script(all[i], 'OnEvent', event, ...)
    end
  end
end

local last_frame = visor.clock

signals.on('frame', function()
  for i = 1, #all do
    if all[i].scripts.OnUpdate and is_visible(all[i]) then
      run_script(all[i], 'OnUpdate', visor.clock - last_frame)
    end
  end
  last_frame = visor.clock
end)

signals.on('plan', function()
  for _, frame in ipairs(all) do
    if frame.scripts.OnUpdate and is_visible(frame) then
      paint.keep_frames_coming()
    end
  end
end)

signals.on('click', function(event)
  for _, frame in ipairs(all) do
    if tostring(frame.serial) == event.id and is_visible(frame) then
      Button.Click(frame.handle)
    end
  end
end)

signals.on('draw', function()
  tasks.run(layout.paint, screen)
end)

return frames
