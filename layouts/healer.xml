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
    <!-- The look of all other panels: the palette, the clock, messages and tooltips. -->
    <theme>
      <font>Inter</font> <strongFont>Inter SemiBold</strongFont> <boldFont>Inter Bold</boldFont>
      <colors>
        <text>#FFFFFF</text> <dim>#B4BCCB</dim> <heading>#FFFFFF</heading>
        <accent>#7CC4FF</accent> <good>#7FD6C2</good> <mana>#B9A6FF</mana>
        <warning>#FFC24B</warning> <danger>#FF9270</danger> <shadow>#05070CF2</shadow>
        <line>#FFFFFF2E</line>
      </colors>
      <plate>
        <fill>#0E1118</fill> <border>#FFFFFF2E</border> <radius>5</radius>
      </plate>
    </theme>

    <partyList>
      <rows>3</rows> <columns>2</columns> <rowHeight>88</rowHeight> <columnWidth>232</columnWidth>
      <autoPlace>true</autoPlace> <leastScale>0.625</leastScale>

      <!-- One member, in a cell of 228 by 84. Positions count from its top left corner. -->
      <listItem>
        <enabled>true</enabled>
        <imgRow>
          <enabled>true</enabled> <pos>0,0</pos> <size>228,84</size> <fill>#0E1118F0</fill>
          <border>#FFFFFF2E</border> <radius>5</radius> <zOrder>-2</zOrder>
        </imgRow>
        <hover>
          <enabled>true</enabled> <pos>0,0</pos> <size>228,84</size> <fill>#FFFFFF24</fill>
          <radius>5</radius> <color>#FFFFFF</color> <zOrder>5</zOrder>
        </hover>

        <!-- A solid white frame marks your target. -->
        <cursor>
          <enabled>true</enabled> <pos>-4,-4</pos> <size>236,92</size> <zOrder>9</zOrder>
          <path>assets/healer/cursor.png</path>
        </cursor>
        <hp>
          <enabled>true</enabled> <pos>2,2</pos> <hideOutsideZone>true</hideOutsideZone>
          <hpYellowColor>#FFFFFF</hpYellowColor> <hpOrangeColor>#FFFFFF</hpOrangeColor>
          <hpRedColor>#FFFFFF</hpRedColor> <hpYellowBarColor>#2470B8</hpYellowBarColor>
          <hpOrangeBarColor>#B8860F</hpOrangeBarColor> <hpRedBarColor>#FF8A3D</hpRedBarColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.25</animSpeed> <dimByRange>false</dimByRange>
            <imgBg>
              <enabled>true</enabled> <pos>0,0</pos> <size>224,48</size> <fill>#00000066</fill>
              <radius>3</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>224,48</size> <fill>#FFFFFF</fill>
              <fillBottom>#CFCFCF</fillBottom> <radius>3</radius> <color>#1C4A78</color>
            </imgBar>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>8,37</pos> <font>Inter SemiBold</font> <size>11.5</size>
            <alignRight>false</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtValue>
          <txtPercent>
            <enabled>true</enabled> <pos>217,36</pos> <font>Inter Bold</font> <size>14</size>
            <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtPercent>
        </hp>

        <!-- MP on the left, TP on the right. TP doubles in height from 1000. -->
        <mp>
          <enabled>true</enabled> <pos>4,52</pos> <hideOutsideZone>true</hideOutsideZone>
          <hideWithoutMp>true</hideWithoutMp>
          <bar>
            <enabled>true</enabled> <dimByRange>false</dimByRange>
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
            <enabled>true</enabled> <dimByRange>false</dimByRange>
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
          <enabled>true</enabled> <pos>5,4</pos> <path>assets/jobs/</path>
          <imgIcon>
            <enabled>true</enabled> <pos>0,0</pos> <size>28,28</size>
          </imgIcon>
        </jobIcon>
        <txtName>
          <colorByClass>false</colorByClass>
          <enabled>true</enabled> <pos>35,17</pos> <font>Inter SemiBold</font> <size>12.5</size>
          <maxWidth>150</maxWidth> <maxChars>0</maxChars> <color>#FFFFFF</color>
          <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>
        <leader>
          <enabled>true</enabled> <pos>206,-3</pos> <zOrder>21</zOrder>
          <imgParty>
            <enabled>true</enabled> <pos>2,0</pos> <size>16,16</size>
            <path>assets/marks/leader.png</path>
          </imgParty>
          <imgAlliance>
            <enabled>true</enabled> <pos>-15,0</pos> <size>16,16</size>
            <path>assets/marks/alliance-leader.png</path>
          </imgAlliance>
          <imgQuarterMaster>
            <enabled>true</enabled> <pos>-32,0</pos> <size>16,16</size>
            <path>assets/marks/quartermaster.png</path>
          </imgQuarterMaster>
        </leader>

        <!-- Shown after "xp range". -->
        <range>
          <enabled>true</enabled> <pos>206,11</pos>
          <imgNear>
            <enabled>true</enabled> <size>16,16</size> <path>assets/marks/near.png</path>
          </imgNear>
          <imgFar>
            <enabled>true</enabled> <size>16,16</size> <path>assets/marks/far.png</path>
          </imgFar>
          <txtDistance>
            <enabled>true</enabled> <pos>14,9</pos> <font>Inter</font> <size>9.5</size>
            <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtDistance>
        </range>

        <!-- The first eight effects, debuffs first. Your own count down their last minute. -->
        <buffIcons>
          <enabled>true</enabled> <pos>6,58</pos> <size>22,22</size> <spacing>5.7,0</spacing>
          <numIconsByRow>8</numIconsByRow> <offsetByRow>0</offsetByRow>
          <imgRemovable>
            <enabled>true</enabled> <pos>-2,-2</pos> <size>26,26</size> <fill>#F0E442</fill>
            <radius>13</radius> <zOrder>-1</zOrder>
          </imgRemovable>
          <txtTime>
            <enabled>true</enabled> <pos>11,15</pos> <font>Inter Bold</font> <size>10</size>
            <alignCenter>true</alignCenter> <strokeWidth>2.5</strokeWidth> <color>#FFFFFF</color>
            <stroke>#05070CF2</stroke> <alignMiddle>true</alignMiddle> <lastSeconds>59</lastSeconds>
            <expiringColor>#F0E442</expiringColor>
          </txtTime>
        </buffIcons>
        <castBar>
          <enabled>true</enabled> <pos>4,2</pos>
          <bar>
            <enabled>true</enabled>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>220,3</size> <fill>#BFE6FF</fill>
              <radius>1.5</radius>
            </imgBar>
          </bar>
          <txtSpell>
            <enabled>true</enabled> <pos>106,37</pos> <font>Inter SemiBold</font> <size>10.5</size>
            <alignCenter>true</alignCenter> <maxWidth>100</maxWidth> <color>#BFE6FF</color>
            <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtSpell>
        </castBar>

        <!-- States: each shows only while it holds. -->
        <lowHp>
          <enabled>true</enabled> <percent>25</percent> <zOrder>3</zOrder>
          <imgState>
            <enabled>true</enabled> <pos>2,2</pos> <size>224,48</size>
            <path>assets/healer/hatch.png</path> <color>#FF8A4D4D</color>
          </imgState>
          <imgExtraSign>
            <enabled>true</enabled> <pos>152,27</pos> <size>20,20</size>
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
            <enabled>true</enabled> <pos>104,39</pos> <font>Inter Bold</font> <size>11</size>
            <color>#F0E442</color> <maxWidth>94</maxWidth> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
            <alignCenter>true</alignCenter>
          </txtState>
        </removable>
        <outOfRange>
          <enabled>true</enabled> <opacity>0.5</opacity> <hide>range</hide>
          <txtState>
            <enabled>true</enabled> <pos>222,17</pos> <font>Font Awesome</font> <size>11</size>
            <alignRight>true</alignRight> <text>U+F337</text> <color>#FFFFFF</color>
            <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </outOfRange>
        <dead>
          <enabled>true</enabled> <opacity>0.55</opacity>
          <hide>hp,mp,tp,buffIcons,lowHp,removable</hide>
          <txtExtraSkull>
            <enabled>true</enabled> <pos>108,54</pos> <font>Font Awesome</font> <size>16</size>
            <alignRight>true</alignRight> <text>U+F54C</text> <color>#FFFFFF</color>
            <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtExtraSkull>
          <txtState>
            <enabled>true</enabled> <pos>116,54</pos> <font>Inter Bold</font> <size>16</size>
            <color>#FFFFFF</color> <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth>
            <alignMiddle>true</alignMiddle>
          </txtState>
        </dead>
        <outOfZone>
          <enabled>true</enabled> <opacity>0.6</opacity> <hide>dead,lowHp</hide>
          <txtExtraPin>
            <enabled>true</enabled> <pos>19,52</pos> <font>Font Awesome</font> <size>12</size>
            <alignCenter>true</alignCenter> <text>U+F3C5</text> <color>#C3CBDA</color>
            <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtExtraPin>
          <txtState>
            <enabled>true</enabled> <pos>35,52</pos> <font>Inter</font> <size>12</size>
            <color>#C3CBDA</color> <maxWidth>186</maxWidth> <stroke>#05070CF2</stroke>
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
          <hpYellowBarColor>#2470B8</hpYellowBarColor> <hpOrangeBarColor>#B8860F</hpOrangeBarColor>
          <hpRedBarColor>#FF8A3D</hpRedBarColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.25</animSpeed>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>224,26</size> <fill>#FFFFFF</fill>
              <fillBottom>#CFCFCF</fillBottom> <radius>3</radius> <color>#1C4A78</color>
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
          <colorByClass>false</colorByClass>
          <enabled>true</enabled> <pos>34,15</pos> <font>Inter SemiBold</font> <size>12</size>
          <maxWidth>136</maxWidth> <maxChars>0</maxChars> <color>#FFFFFF</color>
          <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>
      </petRow>
    </partyList>

    <!-- What you have targeted. It is arranged by itself. -->
    <targetBar>
      <enabled>true</enabled> <size>480,40</size> <autoPlace>true</autoPlace>
      <leastScale>0.625</leastScale>
      <imgRow>
        <enabled>true</enabled> <pos>0,0</pos> <size>480,40</size> <fill>#0E1118EB</fill>
        <border>#FFFFFF2E</border> <radius>5</radius>
      </imgRow>
      <txtName>
        <colorByClass>false</colorByClass>
        <enabled>true</enabled> <pos>12,20</pos> <font>Inter Bold</font> <size>14</size>
        <maxWidth>320</maxWidth> <maxChars>0</maxChars> <color>#FFFFFF</color>
        <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
      </txtName>
      <hp>
        <enabled>true</enabled> <pos>2,2</pos> <hpYellowColor>#FFFFFF</hpYellowColor>
        <hpOrangeColor>#FFFFFF</hpOrangeColor> <hpRedColor>#FFFFFF</hpRedColor>
        <hpYellowBarColor>#2470B8</hpYellowBarColor> <hpOrangeBarColor>#B8860F</hpOrangeBarColor>
        <hpRedBarColor>#FF8A3D</hpRedBarColor>
        <bar>
          <enabled>true</enabled> <animSpeed>0.25</animSpeed>
          <imgBar>
            <enabled>true</enabled> <pos>0,0</pos> <size>476,36</size> <fill>#FFFFFF</fill>
            <fillBottom>#CFCFCF</fillBottom> <radius>3</radius> <color>#1C4A78</color>
          </imgBar>
        </bar>
        <txtPercent>
          <enabled>true</enabled> <pos>466,18</pos> <font>Inter Bold</font> <size>14</size>
          <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtPercent>
      </hp>
      <range>
        <enabled>true</enabled> <pos>394,20</pos>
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
