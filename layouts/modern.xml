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
    <partyList>
      <rows>6</rows> <columns>1</columns> <rowHeight>60</rowHeight> <columnWidth>428</columnWidth>

      <!-- One box behind all rows. It grows with the party. -->
      <background>
        <enabled>true</enabled> <pos>0,0</pos>
        <imgMid>
          <enabled>true</enabled> <pos>0,0</pos> <size>428,60</size> <fill>#1A2236E6</fill>
          <fillBottom>#0D1220E6</fillBottom> <border>#FFFFFF26</border> <radius>8</radius>
          <color>#FFFFFF</color>
        </imgMid>
      </background>

      <!-- One member. Positions count from the row's top left corner. -->
      <listItem>
        <enabled>true</enabled>

        <!-- Under the mouse, and on your target. -->
        <hover>
          <enabled>true</enabled> <pos>2,2</pos> <size>424,56</size> <fill>#FFFFFF1C</fill>
          <radius>6</radius> <color>#FFFFFF</color>
        </hover>
        <cursor>
          <enabled>true</enabled> <pos>2,2</pos> <size>424,56</size> <fill>#6FC3FF4D</fill>
          <fillBottom>#6FC3FF1A</fillBottom> <border>#8FD2FFE6</border>
          <borderWidth>1.5</borderWidth> <radius>6</radius>
        </cursor>

        <!-- A tile in the role's colour, with the job's emblem in pale gold. -->
        <jobIcon>
          <enabled>true</enabled> <pos>13,8</pos> <path>assets/jobs/</path>
          <colors>
            <tank>#4A72E0</tank> <healer>#45A556</healer> <support>#C7962A</support>
            <dd>#C24A4A</dd> <special>#9460D6</special>
          </colors>
          <imgHighlight>
            <enabled>true</enabled> <pos>-8,-8</pos> <size>60,60</size>
            <path>assets/modern/halo.png</path> <color>#8FD2FF</color>
          </imgHighlight>
          <imgBg>
            <enabled>true</enabled> <size>44,44</size> <fill>#FFFFFF</fill>
            <fillBottom>#7A7A7A</fillBottom> <radius>8</radius>
          </imgBg>
          <imgIcon>
            <enabled>true</enabled> <size>44,44</size> <color>#FFF4D6</color>
          </imgIcon>
          <imgFrame>
            <enabled>true</enabled> <size>44,44</size> <border>#F2DFAE8C</border>
            <borderWidth>1.5</borderWidth> <radius>8</radius>
          </imgFrame>
        </jobIcon>
        <txtName>
          <enabled>true</enabled> <pos>67,16</pos> <font>Inter SemiBold</font> <size>14</size>
          <maxWidth>204</maxWidth> <maxChars>0</maxChars> <color>#F4F7FC</color>
          <stroke>#070A12D9</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>
        <txtJob>
          <enabled>true</enabled> <pos>358,16</pos> <font>Inter SemiBold</font> <size>11</size>
          <alignRight>true</alignRight> <color>#DDE4F0</color> <stroke>#070A12D9</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtJob>
        <txtSubJob>
          <enabled>true</enabled> <pos>418,16</pos> <font>Inter</font> <size>11</size>
          <alignRight>true</alignRight> <color>#A9B6CC</color> <stroke>#070A12D9</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtSubJob>

        <!-- The bars. Each group's position is its bar's top left corner. -->
        <hp>
          <enabled>true</enabled> <pos>68,31</pos> <hideOutsideZone>true</hideOutsideZone>
          <hpYellowColor>#F5EE8C</hpYellowColor> <hpOrangeColor>#FFB25E</hpOrangeColor>
          <hpRedColor>#FF8A80</hpRedColor> <hpYellowBarColor>#E4E26A</hpYellowBarColor>
          <hpOrangeBarColor>#FFB25E</hpOrangeBarColor> <hpRedBarColor>#FF6A5E</hpRedBarColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.12</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-1,-1</pos> <size>166,10</size> <fill>#03050AD9</fill>
              <fillBottom>#1A2030D9</fillBottom> <border>#FFFFFF2B</border> <radius>5</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>164,8</size> <fill>#FFFFFF</fill>
              <fillBottom>#BDBDBD</fillBottom> <radius>4</radius> <color>#6FDC8C</color>
            </imgBar>
            <imgGlow>
              <enabled>true</enabled> <pos>0,-4</pos> <size>2,16</size>
              <path>assets/modern/bar-glow.png</path> <color>#FFFFFFD0</color>
            </imgGlow>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>164,18</pos> <font>Inter Bold</font> <size>13</size>
            <alignRight>true</alignRight> <color>#F4F7FC</color> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtValue>
        </hp>
        <mp>
          <enabled>true</enabled> <pos>243,31</pos> <hideOutsideZone>true</hideOutsideZone>
          <bar>
            <enabled>true</enabled> <animSpeed>0.12</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-1,-1</pos> <size>84,10</size> <fill>#03050AD9</fill>
              <fillBottom>#1A2030D9</fillBottom> <border>#FFFFFF2B</border> <radius>5</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>82,8</size> <fill>#FFFFFF</fill>
              <fillBottom>#BDBDBD</fillBottom> <radius>4</radius> <color>#F08CC8</color>
            </imgBar>
            <imgGlow>
              <enabled>true</enabled> <pos>0,-4</pos> <size>2,16</size>
              <path>assets/modern/bar-glow.png</path> <color>#FFFFFFD0</color>
            </imgGlow>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>82,18</pos> <font>Inter SemiBold</font> <size>12</size>
            <alignRight>true</alignRight> <color>#FBE3F2</color> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtValue>
          <txtExtraLabel>
            <enabled>true</enabled> <pos>0,19</pos> <font>Inter SemiBold</font> <size>9.5</size>
            <text>MP</text> <color>#8E9BB3</color> <strokeWidth>0</strokeWidth>
            <stroke>#070A12D9</stroke> <alignMiddle>true</alignMiddle>
          </txtExtraLabel>
        </mp>
        <tp>
          <enabled>true</enabled> <pos>336,31</pos> <hideOutsideZone>true</hideOutsideZone>
          <tpFullColor>#8FD2FF</tpFullColor> <tpFullBarColor>#8FDCFF</tpFullBarColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.12</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-1,-1</pos> <size>84,10</size> <fill>#03050AD9</fill>
              <fillBottom>#1A2030D9</fillBottom> <border>#FFFFFF2B</border> <radius>5</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>82,8</size> <fill>#FFFFFF</fill>
              <fillBottom>#BDBDBD</fillBottom> <radius>4</radius> <color>#7C93BD</color>
            </imgBar>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>82,18</pos> <font>Inter SemiBold</font> <size>12</size>
            <alignRight>true</alignRight> <color>#DDE4F0</color> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtValue>
          <txtExtraLabel>
            <enabled>true</enabled> <pos>0,19</pos> <font>Inter SemiBold</font> <size>9.5</size>
            <text>TP</text> <color>#8E9BB3</color> <strokeWidth>0</strokeWidth>
            <stroke>#070A12D9</stroke> <alignMiddle>true</alignMiddle>
          </txtExtraLabel>
          <imgFull>
            <enabled>true</enabled> <pos>-5,-5</pos> <size>92,18</size>
            <path>assets/modern/bar-halo.png</path> <color>#3FB0FFD9</color> <zOrder>-1</zOrder>
          </imgFull>
        </tp>

        <!-- Leaders' marks sit on the panel's edge. -->
        <leader>
          <enabled>true</enabled> <pos>-8,2</pos>
          <imgAlliance>
            <enabled>true</enabled> <pos>0,18</pos> <size>20,20</size>
            <path>assets/marks/alliance-leader.png</path>
          </imgAlliance>
          <imgParty>
            <enabled>true</enabled> <pos>0,0</pos> <size>20,20</size>
            <path>assets/marks/leader.png</path>
          </imgParty>
          <imgQuarterMaster>
            <enabled>true</enabled> <pos>0,36</pos> <size>20,20</size>
            <path>assets/marks/quartermaster.png</path>
          </imgQuarterMaster>
        </leader>

        <!-- Shown after "xp range". -->
        <range>
          <enabled>true</enabled> <pos>35,49</pos>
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
          <enabled>true</enabled> <pos>434,2</pos> <size>26,26</size> <spacing>3,4</spacing>
          <numIconsByRow>16,16</numIconsByRow> <offsetByRow>0,0</offsetByRow>
          <imgRemovable>
            <enabled>true</enabled> <pos>-2,-2</pos> <size>30,30</size> <border>#FFFFFF</border>
            <fill>#F2CB6B</fill> <radius>8</radius> <zOrder>-1</zOrder>
          </imgRemovable>
          <txtTime>
            <enabled>true</enabled> <pos>13,24</pos> <font>Inter Bold</font> <size>9.5</size>
            <alignCenter>true</alignCenter> <stroke>#070A12</stroke> <strokeWidth>3</strokeWidth>
            <color>#F4F7FC</color> <alignMiddle>true</alignMiddle>
          </txtTime>
        </buffIcons>

        <!-- A cast takes the place of the jobs. -->
        <castBar>
          <enabled>true</enabled> <pos>276,6</pos> <hide>txtJob,txtSubJob</hide>
          <bar>
            <enabled>true</enabled>
            <imgBg>
              <enabled>true</enabled> <pos>0,0</pos> <size>143,20</size> <fill>#03050AB3</fill>
              <border>#F2CB6B73</border> <radius>5</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>1,1</pos> <size>141,18</size> <fill>#C8962E</fill>
              <fillBottom>#7D5813</fillBottom> <radius>4</radius>
            </imgBar>
          </bar>
          <txtSpell>
            <enabled>true</enabled> <pos>6,10</pos> <font>Inter SemiBold</font> <size>11</size>
            <maxWidth>133</maxWidth> <color>#F4F7FC</color> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtSpell>
        </castBar>

        <!-- States: each shows only while it holds. -->
        <lowHp>
          <enabled>true</enabled> <percent>25</percent> <zOrder>-1</zOrder>
          <imgState>
            <enabled>true</enabled> <pos>2,2</pos> <size>260,56</size>
            <path>assets/modern/wash.png</path> <color>#FF3B3070</color>
          </imgState>
        </lowHp>
        <removable>
          <enabled>true</enabled>
          <imgState>
            <enabled>true</enabled> <pos>2,2</pos> <size>424,56</size> <border>#F2CB6BD9</border>
            <borderWidth>1.5</borderWidth> <radius>6</radius>
          </imgState>
          <txtState>
            <enabled>true</enabled> <pos>68,49</pos> <font>Inter SemiBold</font> <size>11</size>
            <color>#F2CB6B</color> <maxWidth>104</maxWidth> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </removable>
        <dead>
          <enabled>true</enabled> <opacity>0.5</opacity> <hide>hp/txtValue,lowHp,removable</hide>
          <txtExtraSkull>
            <enabled>true</enabled> <pos>192,49</pos> <font>Font Awesome</font> <size>11</size>
            <alignRight>true</alignRight> <text>U+F54C</text> <color>#FF8A80</color>
            <stroke>#070A12D9</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtExtraSkull>
          <txtState>
            <enabled>true</enabled> <pos>232,49</pos> <font>Inter Bold</font> <size>13</size>
            <alignRight>true</alignRight> <color>#FF8A80</color> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </dead>
        <outOfZone>
          <enabled>true</enabled> <opacity>0.6</opacity> <hide>dead,lowHp</hide>
          <imgState>
            <enabled>true</enabled> <pos>13,8</pos> <size>44,44</size> <fill>#FFFFFF0F</fill>
            <border>#FFFFFF26</border> <radius>8</radius>
          </imgState>
          <txtExtraPin>
            <enabled>true</enabled> <pos>35,30</pos> <font>Font Awesome</font> <size>15</size>
            <alignCenter>true</alignCenter> <text>U+F3C5</text> <color>#8E9BB3</color>
            <strokeWidth>0</strokeWidth> <stroke>#070A12D9</stroke> <alignMiddle>true</alignMiddle>
          </txtExtraPin>
          <txtState>
            <enabled>true</enabled> <pos>67,42</pos> <font>Inter</font> <size>12</size>
            <color>#A9B6CC</color> <maxWidth>350</maxWidth> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </outOfZone>
      </listItem>

      <!-- Your own pet, under the last member. -->
      <petRow>
        <enabled>true</enabled> <rowHeight>32</rowHeight>
        <imgExtraRule>
          <enabled>true</enabled> <pos>8,0</pos> <size>412,1</size>
          <path>assets/modern/rule.png</path> <color>#FFFFFF38</color>
        </imgExtraRule>
        <txtExtraPaw>
          <enabled>true</enabled> <pos>35,16</pos> <font>Font Awesome</font> <size>12</size>
          <alignCenter>true</alignCenter> <text>U+F1B0</text> <color>#A9B6CC</color>
          <stroke>#070A12D9</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtExtraPaw>
        <txtName>
          <enabled>true</enabled> <pos>67,16</pos> <font>Inter SemiBold</font> <size>12</size>
          <maxWidth>166</maxWidth> <maxChars>0</maxChars> <color>#F4F7FC</color>
          <stroke>#070A12D9</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>
        <hp>
          <enabled>true</enabled> <pos>243,12</pos> <hpYellowColor>#F5EE8C</hpYellowColor>
          <hpOrangeColor>#FFB25E</hpOrangeColor> <hpRedColor>#FF8A80</hpRedColor>
          <hpYellowBarColor>#E4E26A</hpYellowBarColor> <hpOrangeBarColor>#FFB25E</hpOrangeBarColor>
          <hpRedBarColor>#FF6A5E</hpRedBarColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.12</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-1,-1</pos> <size>120,10</size> <fill>#03050AD9</fill>
              <fillBottom>#1A2030D9</fillBottom> <border>#FFFFFF2B</border> <radius>5</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>118,8</size> <fill>#FFFFFF</fill>
              <fillBottom>#BDBDBD</fillBottom> <radius>4</radius> <color>#6FDC8C</color>
            </imgBar>
            <imgGlow>
              <enabled>true</enabled> <pos>0,-4</pos> <size>2,16</size>
              <path>assets/modern/bar-glow.png</path> <color>#FFFFFFD0</color>
            </imgGlow>
          </bar>
          <txtPercent>
            <enabled>true</enabled> <pos>175,4</pos> <font>Inter Bold</font> <size>12</size>
            <alignRight>true</alignRight> <color>#F4F7FC</color> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtPercent>
        </hp>
      </petRow>
    </partyList>

    <!-- What you have targeted. Move it by itself in setup mode. -->
    <targetBar>
      <enabled>true</enabled> <size>480,56</size> <enemyColor>#FFF0B8</enemyColor>
      <ownClaimColor>#FF9C94</ownClaimColor> <otherClaimColor>#D9A8FF</otherClaimColor>
      <imgRow>
        <enabled>true</enabled> <pos>0,0</pos> <size>480,56</size> <fill>#1A2236E6</fill>
        <fillBottom>#0D1220E6</fillBottom> <border>#FFFFFF26</border> <radius>8</radius>
        <color>#FFFFFF</color>
      </imgRow>
      <txtName>
        <enabled>true</enabled> <pos>14,19</pos> <font>Inter SemiBold</font> <size>15</size>
        <maxWidth>330</maxWidth> <maxChars>0</maxChars> <color>#F4F7FC</color>
        <stroke>#070A12D9</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
      </txtName>
      <hp>
        <enabled>true</enabled> <pos>14,36</pos> <hpYellowColor>#F4F7FC</hpYellowColor>
        <hpOrangeColor>#FFB25E</hpOrangeColor> <hpRedColor>#FF8A80</hpRedColor>
        <bar>
          <enabled>true</enabled> <animSpeed>0.12</animSpeed>
          <imgBg>
            <enabled>true</enabled> <pos>-1,-1</pos> <size>454,12</size> <fill>#03050AD9</fill>
            <fillBottom>#1A2030D9</fillBottom> <border>#FFFFFF2B</border> <radius>6</radius>
          </imgBg>
          <imgBar>
            <enabled>true</enabled> <pos>0,0</pos> <size>452,10</size> <fill>#FFFFFF</fill>
            <fillBottom>#BDBDBD</fillBottom> <radius>5</radius> <color>#FF8070</color>
          </imgBar>
          <imgGlow>
            <enabled>true</enabled> <pos>0,-5</pos> <size>2,20</size>
            <path>assets/modern/bar-glow.png</path> <color>#FFFFFFD0</color>
          </imgGlow>
        </bar>
        <txtPercent>
          <enabled>true</enabled> <pos>452,-17</pos> <font>Inter Bold</font> <size>14</size>
          <alignRight>true</alignRight> <color>#F4F7FC</color> <stroke>#070A12D9</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtPercent>
      </hp>
      <range>
        <enabled>true</enabled> <pos>398,19</pos>
        <txtDistance>
          <enabled>true</enabled> <pos>0,0</pos> <font>Inter</font> <size>12</size>
          <alignRight>true</alignRight> <color>#A9B6CC</color> <stroke>#070A12D9</stroke>
          <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtDistance>
      </range>
      <castBar>
        <enabled>true</enabled> <pos>240,60</pos>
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
