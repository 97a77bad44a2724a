<?xml version="1.0" encoding="UTF-8"?>
<settings>
  <!--
    The alliance lists of the classic layout: two columns of three.

    Keep a list within 336 by 100, which is the room that it has at its default position.
    classic.xml says how to make a layout of your own.
  -->
  <global>
    <partyList>
      <rows>3</rows> <columns>2</columns> <rowHeight>32</rowHeight> <columnWidth>166</columnWidth>
      <background>
        <enabled>true</enabled> <pos>0,-2</pos>
        <imgTop>
          <enabled>true</enabled> <pos>0,0</pos> <size>332,2</size>
          <path>assets/classic/rail.png</path> <color>#FFFFFF</color>
        </imgTop>
        <imgMid>
          <enabled>true</enabled> <pos>0,2</pos> <size>332,4</size>
          <path>assets/classic/stripes.png</path> <color>#FFFFFF</color>
        </imgMid>
        <imgBottom>
          <enabled>true</enabled> <pos>0,0</pos> <size>332,2</size>
          <path>assets/classic/rail.png</path> <color>#FFFFFF</color>
        </imgBottom>
      </background>
      <listItem>
        <enabled>true</enabled>
        <hover>
          <enabled>true</enabled> <pos>0,0</pos> <size>166,32</size> <fill>#FFFFFF24</fill>
          <color>#FFFFFF</color>
        </hover>
        <cursor>
          <enabled>true</enabled> <pos>0,0</pos> <size>166,32</size> <fill>#9FB4FF4D</fill>
          <border>#FFFFFFCC</border>
        </cursor>
        <jobIcon>
          <enabled>true</enabled> <pos>4,2</pos> <path>assets/jobs/</path>
          <colors>
            <tank>#6C96FF</tank> <healer>#62D67C</healer> <support>#F2C94C</support>
            <dd>#FF7070</dd> <special>#C08CFF</special>
          </colors>
          <imgIcon>
            <enabled>true</enabled> <pos>0,0</pos> <size>26,26</size>
          </imgIcon>
          <imgBg>
            <enabled>true</enabled> <pos>5,25</pos> <size>16,3</size> <fill>#FFFFFF</fill>
            <radius>1</radius>
          </imgBg>
        </jobIcon>
        <txtName>
          <enabled>true</enabled> <pos>32,9</pos> <font>Inter SemiBold</font> <size>11.5</size>
          <maxWidth>132</maxWidth> <maxChars>0</maxChars> <color>#FFFFFF</color>
          <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>
        <hp>
          <enabled>true</enabled> <pos>34,21</pos> <hideOutsideZone>true</hideOutsideZone>
          <hpYellowColor>#F6F67A</hpYellowColor> <hpOrangeColor>#FFB870</hpOrangeColor>
          <hpRedColor>#FF8484</hpRedColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.2</animSpeed>
            <imgBg>
              <enabled>true</enabled> <pos>-2,-2</pos> <size>80,9</size> <fill>#05061C</fill>
              <fillBottom>#1E2350</fillBottom> <border>#9AA2CC</border> <radius>3</radius>
            </imgBg>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>76,5</size>
              <path>assets/classic/bar.png</path> <color>#FF9C9C</color>
            </imgBar>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>127,3</pos> <font>Inter Bold</font> <size>10.5</size>
            <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05061CF0</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtValue>
        </hp>

        <!-- The alliance leader's star covers the party leader's crown. -->
        <leader>
          <enabled>true</enabled> <pos>-3,-1</pos>
          <imgParty>
            <enabled>true</enabled> <pos>0,0</pos> <size>15,15</size>
            <path>assets/marks/leader.png</path>
          </imgParty>
          <imgAlliance>
            <enabled>true</enabled> <pos>-1,-1</pos> <size>17,17</size>
            <path>assets/marks/alliance-leader.png</path>
          </imgAlliance>
          <imgQuarterMaster>
            <enabled>true</enabled> <pos>0,18</pos> <size>15,15</size>
            <path>assets/marks/quartermaster.png</path>
          </imgQuarterMaster>
        </leader>
        <range>
          <enabled>true</enabled> <pos>20,19</pos>
          <imgNear>
            <enabled>true</enabled> <size>12,12</size> <path>assets/marks/near.png</path>
          </imgNear>
          <imgFar>
            <enabled>true</enabled> <size>12,12</size> <path>assets/marks/far.png</path>
          </imgFar>
        </range>
        <castBar>
          <enabled>true</enabled> <pos>34,29</pos>
          <bar>
            <enabled>true</enabled>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>76,2</size> <fill>#FFE08A</fill>
            </imgBar>
          </bar>
        </castBar>
        <lowHp>
          <enabled>true</enabled> <percent>25</percent> <zOrder>-1</zOrder>
          <imgState>
            <enabled>true</enabled> <pos>0,0</pos> <size>140,32</size>
            <path>assets/modern/wash.png</path> <color>#FF303080</color>
          </imgState>
        </lowHp>
        <dead>
          <enabled>true</enabled> <opacity>0.5</opacity> <hide>hp/txtValue,lowHp</hide>
          <txtState>
            <enabled>true</enabled> <pos>161,24</pos> <font>Inter Bold</font> <size>10.5</size>
            <alignRight>true</alignRight> <color>#FF8484</color> <stroke>#05061CF0</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </dead>
        <outOfZone>
          <enabled>true</enabled> <opacity>0.6</opacity> <hide>dead,lowHp</hide>
          <txtExtraPin>
            <enabled>true</enabled> <pos>17,16</pos> <font>Font Awesome</font> <size>11</size>
            <alignCenter>true</alignCenter> <text>U+F3C5</text> <color>#B9C2F0</color>
            <stroke>#05061CF0</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtExtraPin>
          <txtState>
            <enabled>true</enabled> <pos>32,24</pos> <font>Inter</font> <size>10</size>
            <color>#B9C2F0</color> <maxWidth>130</maxWidth> <stroke>#05061CF0</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </outOfZone>
      </listItem>
    </partyList>
  </global>
</settings>
