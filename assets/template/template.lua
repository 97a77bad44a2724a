-- Save this file while the addon is loaded, and Visor loads it again.
local command = require('command')
local party = require('party')
local player = require('player')
local settings = require('settings')
local ui = require('ui')

local options = settings.load({ show = true })

command.new('template'):register(function(choice)
  options.show = choice == 'show'
  settings.save()
end, '<choice:one_of(show,hide)>')

ui.display(function()
  if not options.show then
    return
  end
  ui.window('main', { title = 'template', x = 400, y = 120 }, function()
    -- What is not known, as before you log in, is nil.
    ui.text('Hello, ' .. (player.name or 'adventurer'))
    local health = (player.hp_percent or 0) / 100
    ui.bar(health, { text = 'HP ' .. (player.hp or '?'), color = '#4CB56B' })
    ui.text(#party .. ' in your party')
  end)
end)
