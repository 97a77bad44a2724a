<?xml version="1.0" encoding="UTF-8"?>
<settings>
  <!--
    Healer: a compact grid in which each cell is a health bar.

    Nothing is told by colour alone. Health has a length, a percentage and a brightness that rises
    as it falls; danger is hatched and carries a warning sign; a debuff that you can remove gives
    the cell a dashed frame and is named; death, distance and absence each have a symbol.

    To make it your own, copy this file and healer_alliance.xml into xivparty/layouts in Visor's
    folder under a new name, run "xp layout NAME", and edit: every save shows at once.
    Lengths suit a picture 1440 pixels high, font sizes are points, and colours are #RRGGBBAA.
    docs/layouts.md explains each key.
  -->
  <global>
    <partyList>
      <rows>3</rows> <columns>2</columns> <rowHeight>88</rowHeight> <columnWidth>232</columnWidth>

      <!-- One member, in a cell of 228 by 84. Positions count from its top left corner. -->
      <listItem>
        <enabled>true</enabled>
        <imgRow>
          <enabled>true</enabled> <pos>0,0</pos> <size>228,84</size> <fill>#0E1118EB</fill>
          <border>#FFFFFF2E</border> <radius>5</radius> <zOrder>-2</zOrder>
        </imgRow>
        <hover>
          <enabled>true</enabled> <pos>0,0</pos> <size>228,84</size> <fill>#FFFFFF24</fill>
          <radius>5</radius> <color>#FFFFFF</color> <zOrder>5</zOrder>
        </hover>

        <!-- A solid white frame marks your target. -->
        <cursor>
          <enabled>true</enabled> <pos>-3,-3</pos> <size>234,90</size> <border>#FFFFFF</border>
          <borderWidth>3</borderWidth> <radius>8</radius> <zOrder>20</zOrder>
        </cursor>
        <hp>
          <enabled>true</enabled> <pos>2,2</pos> <hideOutsideZone>true</hideOutsideZone>
          <hpYellowColor>#FFFFFF</hpYellowColor> <hpOrangeColor>#FFFFFF</hpOrangeColor>
          <hpRedColor>#FFFFFF</hpRedColor> <hpYellowBarColor>#2F7FC2</hpYellowBarColor>
          <hpOrangeBarColor>#B8860F</hpOrangeBarColor> <hpRedBarColor>#FF6A2B</hpRedBarColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.25</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>0,0</pos> <size>224,48</size> <fill>#00000066</fill>
              <radius>3</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>224,48</size> <fill>#FFFFFF</fill>
              <fillBottom>#CFCFCF</fillBottom> <radius>3</radius> <color>#1F5485</color>
            </imgBar>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>7,36</pos> <font>Inter SemiBold</font> <size>12</size>
            <alignRight>false</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtValue>
          <txtPercent>
            <enabled>true</enabled> <pos>218,35</pos> <font>Inter Bold</font> <size>14</size>
            <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtPercent>
        </hp>

        <!-- MP on the left, TP on the right. TP doubles in height from 1000. -->
        <mp>
          <enabled>true</enabled> <pos>4,52</pos> <hideOutsideZone>true</hideOutsideZone>
          <hideWithoutMp>true</hideWithoutMp>
          <bar>
            <enabled>true</enabled>
            <imgBg>
              <enabled>true</enabled> <pos>0,0</pos> <size>144,4</size> <fill>#FFFFFF24</fill>
              <radius>2</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>144,4</size> <fill>#E7A3CB</fill>
              <radius>2</radius>
            </imgBar>
          </bar>
        </mp>
        <tp>
          <enabled>true</enabled> <pos>154,53</pos> <hideOutsideZone>true</hideOutsideZone>
          <bar>
            <enabled>true</enabled>
            <imgBg>
              <enabled>true</enabled> <pos>0,0</pos> <size>70,2</size> <fill>#FFFFFF24</fill>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>70,2</size> <fill>#9AA7BD</fill>
            </imgBar>
          </bar>
          <imgFull>
            <enabled>true</enabled> <pos>0,-1</pos> <size>70,5</size> <fill>#FFFFFF</fill>
            <radius>2</radius> <zOrder>1</zOrder>
          </imgFull>
        </tp>
        <jobIcon>
          <enabled>true</enabled> <pos>4,2</pos> <path>assets/jobs/</path>
          <imgIcon>
            <enabled>true</enabled> <pos>0,0</pos> <size>28,28</size>
          </imgIcon>
        </jobIcon>
        <txtName>
          <enabled>true</enabled> <pos>34,16</pos> <font>Inter SemiBold</font> <size>12.5</size>
          <maxWidth>152</maxWidth> <maxChars>0</maxChars> <color>#FFFFFF</color>
          <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>
        <leader>
          <enabled>true</enabled> <pos>206,-5</pos>
          <imgParty>
            <enabled>true</enabled> <pos>-14,0</pos> <size>16,16</size>
            <path>assets/marks/leader.png</path>
          </imgParty>
          <imgAlliance>
            <enabled>true</enabled> <pos>3,0</pos> <size>16,16</size>
            <path>assets/marks/alliance-leader.png</path>
          </imgAlliance>
          <imgQuarterMaster>
            <enabled>true</enabled> <pos>-31,0</pos> <size>16,16</size>
            <path>assets/marks/quartermaster.png</path>
          </imgQuarterMaster>
        </leader>

        <!-- Shown after "xp range". -->
        <range>
          <enabled>true</enabled> <pos>206,9</pos>
          <imgNear>
            <enabled>true</enabled> <size>16,16</size> <path>assets/marks/near.png</path>
          </imgNear>
          <imgFar>
            <enabled>true</enabled> <size>16,16</size> <path>assets/marks/far.png</path>
          </imgFar>
          <txtDistance>
            <enabled>true</enabled> <pos>18,8</pos> <font>Inter</font> <size>10</size>
            <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtDistance>
        </range>

        <!-- The first eight effects; debuffs come first. "xp filter" chooses which ones count. -->
        <buffIcons>
          <enabled>true</enabled> <pos>5,58</pos> <size>23,23</size> <spacing>5,0</spacing>
          <numIconsByRow>8</numIconsByRow> <offsetByRow>0</offsetByRow>
          <imgRemovable>
            <enabled>true</enabled> <pos>-2,-2</pos> <size>27,27</size> <fill>#FFFFFF</fill>
            <radius>6</radius> <zOrder>-1</zOrder>
          </imgRemovable>
          <txtTime>
            <enabled>true</enabled> <pos>11.5,20</pos> <font>Inter Bold</font> <size>9</size>
            <alignCenter>true</alignCenter> <strokeWidth>3</strokeWidth> <color>#FFFFFF</color>
            <stroke>#05070CF2</stroke> <alignMiddle>true</alignMiddle>
          </txtTime>
        </buffIcons>
        <castBar>
          <enabled>true</enabled> <pos>2,2</pos>
          <bar>
            <enabled>true</enabled>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>224,3</size> <fill>#FFFFFF</fill>
            </imgBar>
          </bar>
          <txtSpell>
            <enabled>true</enabled> <pos>113,36</pos> <font>Inter</font> <size>11</size>
            <alignCenter>true</alignCenter> <maxWidth>96</maxWidth> <color>#FFFFFF</color>
            <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtSpell>
        </castBar>

        <!-- States: each shows only while it holds. -->
        <lowHp>
          <enabled>true</enabled> <percent>25</percent>
          <imgState>
            <enabled>true</enabled> <pos>2,2</pos> <size>224,48</size>
            <path>assets/healer/hatch.png</path> <color>#FF8A4D59</color>
          </imgState>
          <imgExtraSign>
            <enabled>true</enabled> <pos>156,26</pos> <size>22,22</size>
            <path>assets/marks/warning.png</path>
          </imgExtraSign>
        </lowHp>
        <removable>
          <enabled>true</enabled> <hide>castBar/txtSpell</hide>
          <imgState>
            <enabled>true</enabled> <pos>0,0</pos> <size>228,84</size>
            <path>assets/healer/dashes.png</path> <color>#F0E442</color>
          </imgState>
          <txtState>
            <enabled>true</enabled> <pos>68,38</pos> <font>Inter Bold</font> <size>11</size>
            <color>#F0E442</color> <maxWidth>90</maxWidth> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </removable>
        <outOfRange>
          <enabled>true</enabled> <opacity>0.75</opacity> <hide>range</hide>
          <txtState>
            <enabled>true</enabled> <pos>222,17</pos> <font>Font Awesome</font> <size>11</size>
            <alignRight>true</alignRight> <text>U+F337</text> <color>#FFFFFF</color>
            <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </outOfRange>
        <dead>
          <enabled>true</enabled> <opacity>0.5</opacity>
          <hide>hp/txtValue,hp/txtPercent,lowHp,removable</hide>
          <txtExtraSkull>
            <enabled>true</enabled> <pos>186,37</pos> <font>Font Awesome</font> <size>13</size>
            <alignRight>true</alignRight> <text>U+F54C</text> <color>#FFFFFF</color>
            <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtExtraSkull>
          <txtState>
            <enabled>true</enabled> <pos>220,37</pos> <font>Inter Bold</font> <size>14</size>
            <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </dead>
        <outOfZone>
          <enabled>true</enabled> <opacity>0.6</opacity> <hide>dead,lowHp</hide>
          <txtExtraPin>
            <enabled>true</enabled> <pos>18,42</pos> <font>Font Awesome</font> <size>12</size>
            <alignCenter>true</alignCenter> <text>U+F3C5</text> <color>#C3CBDA</color>
            <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtExtraPin>
          <txtState>
            <enabled>true</enabled> <pos>34,42</pos> <font>Inter</font> <size>12</size>
            <color>#C3CBDA</color> <maxWidth>188</maxWidth> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </outOfZone>
      </listItem>

      <!-- Your own pet, under the grid. -->
      <petRow>
        <enabled>true</enabled> <rowHeight>32</rowHeight>
        <imgRow>
          <enabled>true</enabled> <pos>0,0</pos> <size>228,30</size> <fill>#0E1118EB</fill>
          <border>#FFFFFF2E</border> <radius>5</radius>
        </imgRow>
        <hp>
          <enabled>true</enabled> <pos>2,2</pos> <hpYellowColor>#FFFFFF</hpYellowColor>
          <hpOrangeColor>#FFFFFF</hpOrangeColor> <hpRedColor>#FFFFFF</hpRedColor>
          <hpYellowBarColor>#2F7FC2</hpYellowBarColor> <hpOrangeBarColor>#B8860F</hpOrangeBarColor>
          <hpRedBarColor>#FF6A2B</hpRedBarColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.25</animSpeed>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>224,26</size> <fill>#FFFFFF</fill>
              <fillBottom>#CFCFCF</fillBottom> <radius>3</radius> <color>#1F5485</color>
            </imgBar>
          </bar>
          <txtPercent>
            <enabled>true</enabled> <pos>218,13</pos> <font>Inter Bold</font> <size>12</size>
            <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtPercent>
        </hp>
        <txtExtraPaw>
          <enabled>true</enabled> <pos>18,15</pos> <font>Font Awesome</font> <size>11</size>
          <alignCenter>true</alignCenter> <text>U+F1B0</text> <color>#FFFFFF</color>
          <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtExtraPaw>
        <txtName>
          <enabled>true</enabled> <pos>34,15</pos> <font>Inter SemiBold</font> <size>12</size>
          <maxWidth>136</maxWidth> <maxChars>0</maxChars> <color>#FFFFFF</color>
          <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>
      </petRow>
    </partyList>

    <!-- What you have targeted. Move it by itself in setup mode. -->
    <targetBar>
      <enabled>true</enabled> <size>480,40</size>
      <imgRow>
        <enabled>true</enabled> <pos>0,0</pos> <size>480,40</size> <fill>#0E1118EB</fill>
        <border>#FFFFFF2E</border> <radius>5</radius>
      </imgRow>
      <txtName>
        <enabled>true</enabled> <pos>12,20</pos> <font>Inter Bold</font> <size>14</size>
        <maxWidth>330</maxWidth> <maxChars>0</maxChars> <color>#FFFFFF</color>
        <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
      </txtName>
      <hp>
        <enabled>true</enabled> <pos>2,2</pos> <hpYellowColor>#FFFFFF</hpYellowColor>
        <hpOrangeColor>#FFFFFF</hpOrangeColor> <hpRedColor>#FFFFFF</hpRedColor>
        <hpYellowBarColor>#2F7FC2</hpYellowBarColor> <hpOrangeBarColor>#B8860F</hpOrangeBarColor>
        <hpRedBarColor>#FF6A2B</hpRedBarColor>
        <bar>
          <enabled>true</enabled> <animSpeed>0.25</animSpeed>
          <imgBar>
            <enabled>true</enabled> <pos>0,0</pos> <size>476,36</size> <fill>#FFFFFF</fill>
            <fillBottom>#CFCFCF</fillBottom> <radius>3</radius> <color>#1F5485</color>
          </imgBar>
        </bar>
        <txtPercent>
          <enabled>true</enabled> <pos>466,18</pos> <font>Inter Bold</font> <size>14</size>
          <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtPercent>
      </hp>
      <range>
        <enabled>true</enabled> <pos>400,20</pos>
        <txtDistance>
          <enabled>true</enabled> <pos>0,0</pos> <font>Inter</font> <size>12</size>
          <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtDistance>
      </range>
      <castBar>
        <enabled>true</enabled> <pos>240,44</pos>
        <bar>
          <enabled>true</enabled>
          <imgBg>
            <enabled>true</enabled> <pos>0,0</pos> <size>240,26</size> <fill>#0E1118EB</fill>
            <border>#FFFFFF2E</border> <radius>5</radius>
          </imgBg>
          <imgBar>
            <enabled>true</enabled> <pos>2,2</pos> <size>236,22</size> <fill>#56627A</fill>
            <radius>3</radius>
          </imgBar>
        </bar>
        <txtSpell>
          <enabled>true</enabled> <pos>9,13</pos> <font>Inter SemiBold</font> <size>12</size>
          <maxWidth>184</maxWidth> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtSpell>
        <txtTime>
          <enabled>true</enabled> <pos>231,13</pos> <font>Inter Bold</font> <size>12</size>
          <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtTime>
      </castBar>
    </targetBar>
  </global>
</settings>
