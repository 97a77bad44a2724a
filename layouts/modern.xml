<?xml version="1.0" encoding="UTF-8"?>
<settings>
  <!--
    Modern: the default layout. A dark glass panel, with status icons to its right.

    To make it your own, copy this file and modern_alliance.xml into xivparty/layouts in Visor's
    folder under a new name, run "xp layout NAME", and edit: every save shows at once.
    Lengths suit a picture 1440 pixels high, font sizes are points, and colours are #RRGGBBAA.
    docs/layouts.md explains each key.
  -->
  <global>
    <!-- The look of all other panels: the palette, the clock, messages and tooltips. -->
    <theme>
      <font>Inter</font> <strongFont>Inter SemiBold</strongFont> <boldFont>Inter Bold</boldFont>
      <colors>
        <text>#F4F7FC</text> <dim>#A9B6CC</dim> <heading>#F2CB6B</heading>
        <accent>#6FC3FF</accent> <good>#6FDC8C</good> <mana>#F08CC8</mana>
        <warning>#FFB25E</warning> <danger>#FF7A6E</danger> <shadow>#070A12D9</shadow>
        <line>#FFFFFF26</line> <button>#28334E</button> <selected>#286498</selected>
      </colors>
      <plate>
        <fill>#18203A</fill> <fillBottom>#0A0E1C</fillBottom> <border>#C9A85C66</border>
        <radius>8</radius> <trim>assets/modern/trim.png</trim>
      </plate>
    </theme>

    <partyList>
      <rows>6</rows> <columns>1</columns> <rowHeight>56</rowHeight> <columnWidth>432</columnWidth>
      <autoPlace>true</autoPlace> <leastScale>0.625</leastScale>

      <!-- One box behind all rows, which grows with the party, between two lines of gold. -->
      <background>
        <enabled>true</enabled> <pos>0,-4</pos>
        <imgMid>
          <enabled>true</enabled> <pos>0,0</pos> <size>432,56</size> <fill>#18203AEB</fill>
          <fillBottom>#0A0E1CEB</fillBottom> <border>#C9A85C66</border> <radius>9</radius>
          <color>#FFFFFF</color> <padding>12</padding>
        </imgMid>
        <imgTop>
          <enabled>true</enabled> <pos>16,-5.5</pos> <size>400,12</size>
          <path>assets/modern/trim.png</path> <color>#FFFFFF</color> <zOrder>1</zOrder>
        </imgTop>
        <imgBottom>
          <enabled>true</enabled> <pos>16,0</pos> <size>400,12</size>
          <path>assets/modern/trim.png</path> <color>#FFFFFF</color> <zOrder>1</zOrder>
          <offsetY>-6.5</offsetY>
        </imgBottom>
      </background>

      <!-- One member. Positions count from the row's top left corner. -->
      <listItem>
        <enabled>true</enabled>

        <!-- Under the mouse, and on your target. -->
        <hover>
          <enabled>true</enabled> <pos>4,1</pos> <size>424,55</size> <fill>#FFFFFF1C</fill>
          <radius>7</radius> <color>#FFFFFF</color>
        </hover>
        <cursor>
          <enabled>true</enabled> <pos>-4,-7.5</pos> <size>440,72</size>
          <path>assets/modern/cursor.png</path>
        </cursor>

        <!-- A tile in the role's colour, with the job's emblem in pale gold. -->
        <jobIcon>
          <enabled>true</enabled> <pos>12,6</pos> <path>assets/jobs/</path>
          <colors>
            <tank>#3F68DC</tank> <healer>#35984A</healer> <support>#C08A1C</support>
            <dd>#BC3F3F</dd> <special>#8B55D2</special>
          </colors>
          <imgHighlight>
            <enabled>true</enabled> <pos>-8,-8</pos> <size>60,60</size>
            <path>assets/modern/halo.png</path> <color>#8FD2FF</color>
          </imgHighlight>
          <imgBg>
            <enabled>true</enabled> <size>42,42</size> <fill>#FFFFFF</fill>
            <fillBottom>#8C8C8C</fillBottom> <radius>8</radius> <pos>1,1</pos>
          </imgBg>
          <imgIcon>
            <enabled>true</enabled> <size>40,40</size> <color>#FFF0C8</color> <pos>2,2</pos>
            <zOrder>1</zOrder>
          </imgIcon>
          <imgFrame>
            <enabled>true</enabled> <size>52,52</size> <pos>-4,-4</pos>
            <path>assets/modern/frame.png</path>
          </imgFrame>
        </jobIcon>

        <!-- What shows in the tile's place while the job is unknown. -->
        <imgExtraSeat>
          <enabled>true</enabled> <pos>13,7</pos> <size>42,42</size> <fill>#FFFFFF0F</fill>
          <border>#FFFFFF26</border> <radius>8</radius>
        </imgExtraSeat>
        <txtName>
          <enabled>true</enabled> <pos>67,14.7</pos> <font>Inter SemiBold</font> <size>14</size>
          <maxWidth>200</maxWidth> <maxChars>0</maxChars> <color>#F4F7FC</color>
          <stroke>#070A12D9</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>
        <txtJobs>
          <enabled>true</enabled> <pos>420,15</pos> <font>Inter SemiBold</font> <size>10.5</size>
          <alignRight>true</alignRight> <color>#D8C9A3</color> <stroke>#070A12D9</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtJobs>

        <!-- The bars. Each group's position is its bar's top left corner. -->
        <hp>
          <enabled>true</enabled> <pos>68,28</pos> <hideOutsideZone>true</hideOutsideZone>
          <hpYellowColor>#F5EE8C</hpYellowColor> <hpOrangeColor>#FFB25E</hpOrangeColor>
          <hpRedColor>#FF8A80</hpRedColor> <hpYellowBarColor>#F2EC72</hpYellowBarColor>
          <hpOrangeBarColor>#FFB25E</hpOrangeBarColor> <hpRedBarColor>#FF6A5E</hpRedBarColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.12</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-1.4,-1.4</pos> <size>166.8,10.8</size>
              <fill>#020308F0</fill> <fillBottom>#182036F0</fillBottom> <border>#9DB8E64D</border>
              <radius>5.4</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>164,8</size> <fill>#FFFFFF</fill>
              <fillBottom>#A8A8A8</fillBottom> <radius>4</radius> <color>#74EBA0</color>
            </imgBar>
            <imgGlow>
              <enabled>true</enabled> <pos>0,-4</pos> <size>2,16</size>
              <path>assets/modern/bar-glow.png</path> <color>#FFFFFFD0</color>
            </imgGlow>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>164,17.5</pos> <font>Inter Bold</font> <size>13</size>
            <alignRight>true</alignRight> <color>#F4F7FC</color> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtValue>
        </hp>
        <mp>
          <enabled>true</enabled> <pos>244,28</pos> <hideOutsideZone>true</hideOutsideZone>
          <hideWithoutMp>true</hideWithoutMp>
          <bar>
            <enabled>true</enabled> <animSpeed>0.12</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-1.4,-1.4</pos> <size>86.8,10.8</size>
              <fill>#020308F0</fill> <fillBottom>#182036F0</fillBottom> <border>#9DB8E64D</border>
              <radius>5.4</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>84,8</size> <fill>#FFFFFF</fill>
              <fillBottom>#A8A8A8</fillBottom> <radius>4</radius> <color>#FF97D6</color>
            </imgBar>
            <imgGlow>
              <enabled>true</enabled> <pos>0,-4</pos> <size>2,16</size>
              <path>assets/modern/bar-glow.png</path> <color>#FFFFFFD0</color>
            </imgGlow>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>84,18</pos> <font>Inter SemiBold</font> <size>12</size>
            <alignRight>true</alignRight> <color>#FBE3F2</color> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtValue>
          <txtLabel>
            <enabled>true</enabled> <pos>0,19</pos> <font>Inter SemiBold</font> <size>9</size>
            <text>MP</text> <color>#8794B0</color> <strokeWidth>0</strokeWidth>
            <stroke>#070A12D9</stroke> <alignMiddle>true</alignMiddle>
          </txtLabel>
        </mp>
        <tp>
          <enabled>true</enabled> <pos>340,28</pos> <hideOutsideZone>true</hideOutsideZone>
          <tpFullColor>#8FD2FF</tpFullColor> <tpFullBarColor>#8FDCFF</tpFullBarColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.12</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-1.4,-1.4</pos> <size>82.8,10.8</size>
              <fill>#020308F0</fill> <fillBottom>#182036F0</fillBottom> <border>#9DB8E64D</border>
              <radius>5.4</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>80,8</size> <fill>#FFFFFF</fill>
              <fillBottom>#A8A8A8</fillBottom> <radius>4</radius> <color>#86A0D4</color>
            </imgBar>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>80,18</pos> <font>Inter SemiBold</font> <size>12</size>
            <alignRight>true</alignRight> <color>#DDE4F0</color> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtValue>
          <txtLabel>
            <enabled>true</enabled> <pos>0,19</pos> <font>Inter SemiBold</font> <size>9</size>
            <text>TP</text> <color>#8794B0</color> <strokeWidth>0</strokeWidth>
            <stroke>#070A12D9</stroke> <alignMiddle>true</alignMiddle>
          </txtLabel>
          <imgFull>
            <enabled>true</enabled> <pos>-5,-5</pos> <size>90,18</size>
            <path>assets/modern/bar-halo.png</path> <color>#3FB0FFD9</color> <zOrder>-1</zOrder>
          </imgFull>
        </tp>

        <!-- In a game without TP, whom the member has targeted takes its place. -->
        <txtTarget>
          <enabled>true</enabled> <onlyWithoutTp>true</onlyWithoutTp> <pos>420,40</pos>
          <font>Inter</font> <size>10.5</size> <maxWidth>84</maxWidth> <color>#A9B6CC</color>
          <alignRight>true</alignRight> <alignMiddle>true</alignMiddle>
          <stroke>#070A12D9</stroke> <strokeWidth>2</strokeWidth>
        </txtTarget>

        <!-- Leaders' marks sit on the panel's edge. -->
        <leader>
          <enabled>true</enabled> <pos>-9,0</pos>
          <imgAlliance>
            <enabled>true</enabled> <pos>0,17</pos> <size>20,20</size>
            <path>assets/marks/alliance-leader.png</path>
          </imgAlliance>
          <imgParty>
            <enabled>true</enabled> <pos>0,0</pos> <size>20,20</size>
            <path>assets/marks/leader.png</path>
          </imgParty>
          <imgQuarterMaster>
            <enabled>true</enabled> <pos>0,35</pos> <size>20,20</size>
            <path>assets/marks/quartermaster.png</path>
          </imgQuarterMaster>
        </leader>

        <!-- Shown after "xp range". -->
        <range>
          <enabled>true</enabled> <pos>34,46</pos>
          <imgNear>
            <enabled>true</enabled> <pos>10,-9</pos> <size>16,16</size>
            <path>assets/marks/near.png</path>
          </imgNear>
          <imgFar>
            <enabled>true</enabled> <pos>10,-9</pos> <size>16,16</size>
            <path>assets/marks/far.png</path>
          </imgFar>
          <txtDistance>
            <enabled>true</enabled> <pos>0,1</pos> <font>Inter Bold</font> <size>10.5</size>
            <alignCenter>true</alignCenter> <stroke>#070A12</stroke> <strokeWidth>3</strokeWidth>
            <color>#F4F7FC</color> <alignMiddle>true</alignMiddle>
          </txtDistance>
        </range>

        <!-- Two rows of 16, enough for all 32. Your own show the time left. -->
        <buffIcons>
          <enabled>true</enabled> <pos>440,0</pos> <size>28,28</size> <spacing>4,0</spacing>
          <numIconsByRow>16,16</numIconsByRow> <offsetByRow>0,0</offsetByRow>
          <imgRemovable>
            <enabled>true</enabled> <pos>1,-2</pos> <size>26,6</size> <border>#070A12</border>
            <fill>#FFE9A6</fill> <radius>3</radius> <zOrder>1</zOrder>
          </imgRemovable>
          <txtTime>
            <enabled>true</enabled> <pos>14,25</pos> <font>Inter Bold</font> <size>9.5</size>
            <alignCenter>true</alignCenter> <stroke>#070A12</stroke> <strokeWidth>2.5</strokeWidth>
            <color>#F4F7FC</color> <alignMiddle>true</alignMiddle>
            <expiringColor>#FFD84D</expiringColor>
          </txtTime>
        </buffIcons>

        <!-- A cast takes the place of the jobs. -->
        <castBar>
          <enabled>true</enabled> <pos>276,5</pos> <hide>txtJobs</hide>
          <bar>
            <enabled>true</enabled>
            <imgBg>
              <enabled>true</enabled> <pos>0,0</pos> <size>145,19</size> <fill>#03050AB3</fill>
              <border>#F2CB6B73</border> <radius>5</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>1,1</pos> <size>143,17</size> <fill>#C8962E</fill>
              <fillBottom>#7D5813</fillBottom> <radius>4</radius>
            </imgBar>
          </bar>
          <txtSpell>
            <enabled>true</enabled> <pos>6,9.5</pos> <font>Inter SemiBold</font> <size>10.5</size>
            <maxWidth>133</maxWidth> <color>#F4F7FC</color> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtSpell>
        </castBar>

        <!-- States: each shows only while it holds. -->
        <lowHp>
          <enabled>true</enabled> <percent>25</percent> <zOrder>-1</zOrder>
          <imgState>
            <enabled>true</enabled> <pos>4,1</pos> <size>280,55</size>
            <path>assets/modern/wash.png</path> <color>#FF3B3078</color>
          </imgState>
        </lowHp>
        <removable>
          <enabled>true</enabled>
          <imgState>
            <enabled>true</enabled> <pos>4,1</pos> <size>424,55</size> <border>#F2CB6BD9</border>
            <borderWidth>1.5</borderWidth> <radius>7</radius>
          </imgState>
          <txtState>
            <enabled>true</enabled> <pos>68,46</pos> <font>Inter SemiBold</font> <size>10.5</size>
            <color>#F2CB6B</color> <maxWidth>110</maxWidth> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </removable>
        <dead>
          <enabled>true</enabled> <opacity>0.5</opacity>
          <hide>hp/txtValue,mp,tp,buffIcons,lowHp,removable</hide>
          <txtExtraSkull>
            <enabled>true</enabled> <pos>244,32</pos> <font>Font Awesome</font> <size>11</size>
            <text>U+F54C</text> <color>#FF8A80</color> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtExtraSkull>
          <txtState>
            <enabled>true</enabled> <pos>266,32</pos> <font>Inter Bold</font> <size>13</size>
            <color>#FF8A80</color> <stroke>#070A12D9</stroke> <strokeWidth>2</strokeWidth>
            <alignMiddle>true</alignMiddle>
          </txtState>
        </dead>
        <outOfZone>
          <enabled>true</enabled> <opacity>0.6</opacity> <hide>dead,lowHp</hide>
          <txtExtraPin>
            <enabled>true</enabled> <pos>34,28</pos> <font>Font Awesome</font> <size>15</size>
            <alignCenter>true</alignCenter> <text>U+F3C5</text> <color>#8E9BB3</color>
            <strokeWidth>0</strokeWidth> <stroke>#070A12D9</stroke> <alignMiddle>true</alignMiddle>
          </txtExtraPin>
          <txtState>
            <enabled>true</enabled> <pos>67,39</pos> <font>Inter</font> <size>12</size>
            <color>#A9B6CC</color> <maxWidth>350</maxWidth> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </outOfZone>
      </listItem>

      <!-- Your own pet, under the last member. -->
      <petRow>
        <enabled>true</enabled> <rowHeight>32</rowHeight>
        <imgExtraRule>
          <enabled>true</enabled> <pos>8,0</pos> <size>416,1</size>
          <path>assets/modern/rule.png</path> <color>#D9B56670</color>
        </imgExtraRule>
        <txtExtraPaw>
          <enabled>true</enabled> <pos>34,17</pos> <font>Font Awesome</font> <size>12</size>
          <alignCenter>true</alignCenter> <text>U+F1B0</text> <color>#D8C9A3</color>
          <stroke>#070A12D9</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtExtraPaw>
        <txtName>
          <enabled>true</enabled> <pos>67,17</pos> <font>Inter SemiBold</font> <size>12</size>
          <maxWidth>166</maxWidth> <maxChars>0</maxChars> <color>#F4F7FC</color>
          <stroke>#070A12D9</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>
        <hp>
          <enabled>true</enabled> <pos>244,13</pos> <hpYellowColor>#F5EE8C</hpYellowColor>
          <hpOrangeColor>#FFB25E</hpOrangeColor> <hpRedColor>#FF8A80</hpRedColor>
          <hpYellowBarColor>#E4E26A</hpYellowBarColor> <hpOrangeBarColor>#FFB25E</hpOrangeBarColor>
          <hpRedBarColor>#FF6A5E</hpRedBarColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.12</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-1.4,-1.4</pos> <size>122.8,10.8</size>
              <fill>#020308F0</fill> <fillBottom>#182036F0</fillBottom> <border>#9DB8E64D</border>
              <radius>5.4</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>120,8</size> <fill>#FFFFFF</fill>
              <fillBottom>#A8A8A8</fillBottom> <radius>4</radius> <color>#74EBA0</color>
            </imgBar>
            <imgGlow>
              <enabled>true</enabled> <pos>0,-4</pos> <size>2,16</size>
              <path>assets/modern/bar-glow.png</path> <color>#FFFFFFD0</color>
            </imgGlow>
          </bar>
          <txtPercent>
            <enabled>true</enabled> <pos>176,4</pos> <font>Inter Bold</font> <size>12</size>
            <alignRight>true</alignRight> <color>#F4F7FC</color> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtPercent>
        </hp>
      </petRow>
    </partyList>

    <!-- What you have targeted. It is arranged by itself. -->
    <targetBar>
      <enabled>true</enabled> <size>480,60</size> <enemyColor>#FFF0B8</enemyColor>
      <ownClaimColor>#FF9C94</ownClaimColor> <otherClaimColor>#D9A8FF</otherClaimColor>
      <autoPlace>true</autoPlace> <leastScale>0.625</leastScale>
      <friendBarColor>#74EBA0</friendBarColor>
      <imgRow>
        <enabled>true</enabled> <pos>0,0</pos> <size>480,60</size> <fill>#18203AEB</fill>
        <fillBottom>#0A0E1CEB</fillBottom> <border>#C9A85C66</border> <radius>9</radius>
        <color>#FFFFFF</color>
      </imgRow>
      <imgExtraTrim>
        <enabled>true</enabled> <pos>40,-5.5</pos> <size>400,12</size>
        <path>assets/modern/trim.png</path>
      </imgExtraTrim>
      <txtName>
        <enabled>true</enabled> <pos>15,21</pos> <font>Inter SemiBold</font> <size>15</size>
        <maxWidth>320</maxWidth> <maxChars>0</maxChars> <color>#F4F7FC</color>
        <stroke>#070A12D9</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
      </txtName>
      <hp>
        <enabled>true</enabled> <pos>16,38</pos> <hpYellowColor>#F4F7FC</hpYellowColor>
        <hpOrangeColor>#FFB25E</hpOrangeColor> <hpRedColor>#FF8A80</hpRedColor>
        <bar>
          <enabled>true</enabled> <animSpeed>0.12</animSpeed>
          <imgBg>
            <enabled>true</enabled> <pos>-1.4,-1.4</pos> <size>450.8,12.8</size>
            <fill>#020308F0</fill> <fillBottom>#182036F0</fillBottom> <border>#9DB8E64D</border>
            <radius>6.4</radius>
          </imgBg>
          <imgBar>
            <enabled>true</enabled> <pos>0,0</pos> <size>448,10</size> <fill>#FFFFFF</fill>
            <fillBottom>#A8A8A8</fillBottom> <radius>5</radius> <color>#FF8070</color>
          </imgBar>
          <imgGlow>
            <enabled>true</enabled> <pos>0,-5</pos> <size>2,20</size>
            <path>assets/modern/bar-glow.png</path> <color>#FFFFFFD0</color>
          </imgGlow>
        </bar>
        <txtPercent>
          <enabled>true</enabled> <pos>449,-17</pos> <font>Inter Bold</font> <size>14</size>
          <alignRight>true</alignRight> <color>#F4F7FC</color> <stroke>#070A12D9</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtPercent>
      </hp>
      <range>
        <enabled>true</enabled> <pos>396,21</pos>
        <txtDistance>
          <enabled>true</enabled> <pos>0,0</pos> <font>Inter</font> <size>12</size>
          <alignRight>true</alignRight> <color>#A9B6CC</color> <stroke>#070A12D9</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtDistance>
      </range>
      <castBar>
        <enabled>true</enabled> <pos>240,64</pos>
        <bar>
          <enabled>true</enabled>
          <imgBg>
            <enabled>true</enabled> <pos>0,0</pos> <size>240,26</size> <fill>#0D1220E6</fill>
            <border>#F2CB6B99</border> <radius>6</radius>
          </imgBg>
          <imgBar>
            <enabled>true</enabled> <pos>2,2</pos> <size>236,22</size> <fill>#C8962E</fill>
            <fillBottom>#7D5813</fillBottom> <radius>4</radius>
          </imgBar>
        </bar>
        <txtSpell>
          <enabled>true</enabled> <pos>9,13</pos> <font>Inter SemiBold</font> <size>12</size>
          <maxWidth>184</maxWidth> <color>#F4F7FC</color> <stroke>#070A12D9</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtSpell>
        <txtTime>
          <enabled>true</enabled> <pos>231,13</pos> <font>Inter Bold</font> <size>12</size>
          <alignRight>true</alignRight> <color>#F4F7FC</color> <stroke>#070A12D9</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtTime>
      </castBar>
    </targetBar>
  </global>
</settings>
