<?xml version="1.0" encoding="UTF-8"?>
<settings>
  <!--
    The alliance lists of the modern layout: two columns of three.
    modern.xml says how to make a layout of your own.
  -->
  <global>
    <partyList>
      <rows>3</rows> <columns>2</columns> <rowHeight>44</rowHeight> <columnWidth>192</columnWidth>
      <autoPlace>true</autoPlace> <leastScale>0.625</leastScale>
      <background>
        <enabled>true</enabled> <pos>0,-2</pos>
        <imgMid>
          <enabled>true</enabled> <pos>0,0</pos> <size>384,44</size> <fill>#18203AEB</fill>
          <fillBottom>#0A0E1CEB</fillBottom> <border>#C9A85C66</border> <radius>8</radius>
          <color>#FFFFFF</color> <padding>4</padding>
        </imgMid>
      </background>
      <listItem>
        <enabled>true</enabled>
        <hover>
          <enabled>true</enabled> <pos>2,0</pos> <size>188,44</size> <fill>#FFFFFF1C</fill>
          <radius>6</radius> <color>#FFFFFF</color>
        </hover>
        <cursor>
          <enabled>true</enabled> <pos>2,0</pos> <size>188,44</size> <fill>#6FC3FF4D</fill>
          <fillBottom>#6FC3FF1A</fillBottom> <border>#8FD2FFE6</border>
          <borderWidth>1.5</borderWidth> <radius>6</radius>
        </cursor>
        <jobIcon>
          <enabled>true</enabled> <pos>7,6</pos> <path>assets/jobs/</path>
          <colors>
            <tank>#3F68DC</tank> <healer>#35984A</healer> <support>#C08A1C</support>
            <dd>#BC3F3F</dd> <special>#8B55D2</special>
          </colors>
          <imgBg>
            <enabled>true</enabled> <size>30,30</size> <fill>#FFFFFF</fill>
            <fillBottom>#8C8C8C</fillBottom> <radius>6</radius> <pos>1,1</pos>
          </imgBg>
          <imgIcon>
            <enabled>true</enabled> <pos>1,1</pos> <size>30,30</size> <color>#FFF0C8</color>
            <zOrder>1</zOrder>
          </imgIcon>
          <imgFrame>
            <enabled>true</enabled> <pos>-2.9,-2.9</pos> <size>37.8,37.8</size>
            <path>assets/modern/frame.png</path>
          </imgFrame>
        </jobIcon>
        <imgExtraSeat>
          <enabled>true</enabled> <pos>8,7</pos> <size>30,30</size> <fill>#FFFFFF0F</fill>
          <border>#FFFFFF26</border> <radius>6</radius>
        </imgExtraSeat>
        <txtName>
          <enabled>true</enabled> <pos>45,13</pos> <font>Inter SemiBold</font> <size>12</size>
          <maxWidth>142</maxWidth> <maxChars>0</maxChars> <color>#F4F7FC</color>
          <stroke>#070A12D9</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>

        <!-- HP, with a thin line of MP under it. -->
        <hp>
          <enabled>true</enabled> <pos>46,25</pos> <hideOutsideZone>true</hideOutsideZone>
          <hpYellowColor>#F5EE8C</hpYellowColor> <hpOrangeColor>#FFB25E</hpOrangeColor>
          <hpRedColor>#FF8A80</hpRedColor> <hpYellowBarColor>#F2EC72</hpYellowBarColor>
          <hpOrangeBarColor>#FFB25E</hpOrangeBarColor> <hpRedBarColor>#FF6A5E</hpRedBarColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.12</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-1.4,-1.4</pos> <size>94.8,9.4</size>
              <fill>#020308F0</fill> <fillBottom>#1A2030D9</fillBottom> <border>#9DB8E64D</border>
              <radius>4.7</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>92,6.6</size> <fill>#FFFFFF</fill>
              <fillBottom>#A8A8A8</fillBottom> <radius>3.3</radius> <color>#74EBA0</color>
            </imgBar>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>139,6</pos> <font>Inter Bold</font> <size>11</size>
            <alignRight>true</alignRight> <color>#F4F7FC</color> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtValue>
        </hp>
        <mp>
          <enabled>true</enabled> <pos>46,35</pos> <hideOutsideZone>true</hideOutsideZone>
          <hideWithoutMp>true</hideWithoutMp>
          <bar>
            <enabled>true</enabled>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>92,3</size> <fill>#E588C0</fill>
              <radius>1.5</radius>
            </imgBar>
          </bar>
        </mp>

        <!-- The alliance leader's star covers the party leader's crown. -->
        <leader>
          <enabled>true</enabled> <pos>0,-1</pos>
          <imgParty>
            <enabled>true</enabled> <pos>0,0</pos> <size>17,17</size>
            <path>assets/marks/leader.png</path>
          </imgParty>
          <imgAlliance>
            <enabled>true</enabled> <pos>-1,-1</pos> <size>19,19</size>
            <path>assets/marks/alliance-leader.png</path>
          </imgAlliance>
          <imgQuarterMaster>
            <enabled>true</enabled> <pos>0,27</pos> <size>17,17</size>
            <path>assets/marks/quartermaster.png</path>
          </imgQuarterMaster>
        </leader>
        <range>
          <enabled>true</enabled> <pos>30,29</pos>
          <imgNear>
            <enabled>true</enabled> <size>12,12</size> <path>assets/marks/near.png</path>
          </imgNear>
          <imgFar>
            <enabled>true</enabled> <size>12,12</size> <path>assets/marks/far.png</path>
          </imgFar>
          <txtDistance>
            <enabled>true</enabled> <pos>-7,7</pos> <font>Inter Bold</font> <size>9</size>
            <color>#F4F7FC</color> <stroke>#070A12</stroke> <strokeWidth>2.5</strokeWidth>
            <alignMiddle>true</alignMiddle> <alignCenter>true</alignCenter>
          </txtDistance>
        </range>

        <!-- A cast shows as a gold line in place of MP. -->
        <castBar>
          <enabled>true</enabled> <pos>46,35</pos> <hide>mp</hide>
          <bar>
            <enabled>true</enabled>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>92,3</size> <fill>#F2CB6B</fill>
              <radius>1.5</radius>
            </imgBar>
          </bar>
        </castBar>
        <lowHp>
          <enabled>true</enabled> <percent>25</percent> <zOrder>-1</zOrder>
          <imgState>
            <enabled>true</enabled> <pos>2,0</pos> <size>170,44</size>
            <path>assets/modern/wash.png</path> <color>#FF3B3070</color>
          </imgState>
        </lowHp>
        <dead>
          <enabled>true</enabled> <opacity>0.5</opacity> <hide>hp/txtValue,mp,lowHp</hide>
          <txtState>
            <enabled>true</enabled> <pos>185,31</pos> <font>Inter Bold</font> <size>11</size>
            <alignRight>true</alignRight> <color>#FF8A80</color> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </dead>
        <outOfZone>
          <enabled>true</enabled> <opacity>0.6</opacity> <hide>dead,lowHp</hide>
          <txtExtraPin>
            <enabled>true</enabled> <pos>23,22</pos> <font>Font Awesome</font> <size>13</size>
            <alignCenter>true</alignCenter> <text>U+F3C5</text> <color>#8E9BB3</color>
            <strokeWidth>0</strokeWidth> <stroke>#070A12D9</stroke> <alignMiddle>true</alignMiddle>
          </txtExtraPin>
          <txtState>
            <enabled>true</enabled> <pos>45,31</pos> <font>Inter</font> <size>10</size>
            <color>#A9B6CC</color> <maxWidth>142</maxWidth> <stroke>#070A12D9</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </outOfZone>
      </listItem>
    </partyList>
  </global>
</settings>
