<?xml version="1.0" encoding="UTF-8"?>
<settings>
  <!--
    The alliance lists of the healer layout: two columns of three.
    healer.xml says how to make a layout of your own.
  -->
  <global>
    <partyList>
      <rows>3</rows> <columns>2</columns> <rowHeight>44</rowHeight> <columnWidth>180</columnWidth>
      <autoPlace>true</autoPlace> <leastScale>0.625</leastScale>

      <!-- One member, in a cell of 176 by 40 that is also the health bar. -->
      <listItem>
        <enabled>true</enabled>
        <imgRow>
          <enabled>true</enabled> <pos>0,0</pos> <size>176,40</size> <fill>#0E1118F0</fill>
          <border>#FFFFFF2E</border> <radius>5</radius> <zOrder>-2</zOrder>
        </imgRow>
        <hover>
          <enabled>true</enabled> <pos>0,0</pos> <size>176,40</size> <fill>#FFFFFF24</fill>
          <radius>5</radius> <color>#FFFFFF</color> <zOrder>5</zOrder>
        </hover>
        <cursor>
          <enabled>true</enabled> <pos>1,1</pos> <size>174,38</size> <border>#FFFFFF</border>
          <borderWidth>3</borderWidth> <radius>4</radius> <zOrder>9</zOrder>
        </cursor>
        <hp>
          <enabled>true</enabled> <pos>2,2</pos> <hideOutsideZone>true</hideOutsideZone>
          <hpYellowColor>#FFFFFF</hpYellowColor> <hpOrangeColor>#FFFFFF</hpOrangeColor>
          <hpRedColor>#FFFFFF</hpRedColor> <hpYellowBarColor>#2470B8</hpYellowBarColor>
          <hpOrangeBarColor>#B8860F</hpOrangeBarColor> <hpRedBarColor>#FF8A3D</hpRedBarColor>
          <bar>
            <enabled>true</enabled> <animSpeed>0.25</animSpeed> <dimByRange>false</dimByRange>
            <imgBar>
              <enabled>true</enabled> <pos>0,0</pos> <size>172,36</size> <fill>#FFFFFF</fill>
              <fillBottom>#CFCFCF</fillBottom> <radius>3</radius> <color>#1C4A78</color>
            </imgBar>
          </bar>
          <txtValue>
            <enabled>true</enabled> <pos>32,27</pos> <font>Inter SemiBold</font> <size>10</size>
            <alignRight>false</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtValue>
          <txtPercent>
            <enabled>true</enabled> <pos>167,27</pos> <font>Inter Bold</font> <size>11</size>
            <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtPercent>
        </hp>
        <jobIcon>
          <enabled>true</enabled> <pos>4,6</pos> <path>assets/jobs/</path>
          <imgIcon>
            <enabled>true</enabled> <pos>0,0</pos> <size>28,28</size>
          </imgIcon>
        </jobIcon>
        <txtName>
          <colorByClass>false</colorByClass>
          <enabled>true</enabled> <pos>34,12</pos> <font>Inter SemiBold</font> <size>11.5</size>
          <maxWidth>138</maxWidth> <maxChars>0</maxChars> <color>#FFFFFF</color>
          <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
        </txtName>

        <!-- The alliance leader's star covers the party leader's crown. -->
        <leader>
          <enabled>true</enabled> <pos>-3,-2</pos>
          <imgParty>
            <enabled>true</enabled> <pos>0,0</pos> <size>15,15</size>
            <path>assets/marks/leader.png</path>
          </imgParty>
          <imgAlliance>
            <enabled>true</enabled> <pos>-1,-1</pos> <size>17,17</size>
            <path>assets/marks/alliance-leader.png</path>
          </imgAlliance>
          <imgQuarterMaster>
            <enabled>true</enabled> <pos>0,28</pos> <size>15,15</size>
            <path>assets/marks/quartermaster.png</path>
          </imgQuarterMaster>
        </leader>
        <range>
          <enabled>true</enabled> <pos>88,23</pos>
          <imgNear>
            <enabled>true</enabled> <size>12,12</size> <path>assets/marks/near.png</path>
          </imgNear>
          <imgFar>
            <enabled>true</enabled> <size>12,12</size> <path>assets/marks/far.png</path>
          </imgFar>
          <txtDistance>
            <enabled>true</enabled> <pos>4,6</pos> <font>Inter</font> <size>9</size>
            <color>#FFFFFF</color> <stroke>#070A12D9</stroke> <strokeWidth>2</strokeWidth>
            <alignMiddle>true</alignMiddle> <alignCenter>true</alignCenter>
          </txtDistance>
        </range>
        <lowHp>
          <enabled>true</enabled> <percent>25</percent> <zOrder>3</zOrder>
          <imgState>
            <enabled>true</enabled> <pos>2,2</pos> <size>172,36</size>
            <path>assets/healer/hatch-small.png</path> <color>#FF8A4D4D</color>
          </imgState>
          <imgExtraSign>
            <enabled>true</enabled> <pos>113,20</pos> <size>16,16</size>
            <path>assets/marks/warning.png</path>
          </imgExtraSign>
        </lowHp>
        <outOfRange>
          <enabled>true</enabled> <opacity>0.5</opacity> <hide>range</hide>
          <txtState>
            <enabled>true</enabled> <pos>96,29</pos> <font>Font Awesome</font> <size>9</size>
            <alignCenter>true</alignCenter> <text>U+F337</text> <color>#FFFFFF</color>
            <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </outOfRange>
        <dead>
          <enabled>true</enabled> <opacity>0.55</opacity>
          <hide>hp/txtValue,hp/txtPercent,lowHp</hide>
          <txtExtraSkull>
            <enabled>true</enabled> <pos>142,29</pos> <font>Font Awesome</font> <size>10</size>
            <alignRight>true</alignRight> <text>U+F54C</text> <color>#FFFFFF</color>
            <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtExtraSkull>
          <txtState>
            <enabled>true</enabled> <pos>169,29</pos> <font>Inter Bold</font> <size>11</size>
            <alignRight>true</alignRight> <color>#FFFFFF</color> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </dead>
        <outOfZone>
          <enabled>true</enabled> <opacity>0.6</opacity> <hide>dead,lowHp</hide>
          <txtExtraPin>
            <enabled>true</enabled> <pos>18,20</pos> <font>Font Awesome</font> <size>11</size>
            <alignCenter>true</alignCenter> <text>U+F3C5</text> <color>#C3CBDA</color>
            <stroke>#05070CF2</stroke> <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtExtraPin>
          <txtState>
            <enabled>true</enabled> <pos>34,29</pos> <font>Inter</font> <size>10</size>
            <color>#C3CBDA</color> <maxWidth>138</maxWidth> <stroke>#05070CF2</stroke>
            <strokeWidth>2</strokeWidth> <alignMiddle>true</alignMiddle>
          </txtState>
        </outOfZone>
      </listItem>
    </partyList>
  </global>
</settings>
