<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
  "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- Which way dependencies point. docs/building.md says the same. -->
<import-control pkg="org.divpart" strategyOnMismatch="allowed">
  <subpackage name="(cli|request|report|table|capi|bridge)" regex="true">
    <disallow pkg="org\.divpart\.(roster|solver|index)" regex="true"/>
  </subpackage>
  <subpackage name="(support|schema)" regex="true">
    <disallow pkg="org.divpart"/>
  </subpackage>
  <subpackage name="index">
    <allow pkg="org.divpart.support"/>
    <disallow pkg="org.divpart"/>
  </subpackage>
  <subpackage name="solver">
    <allow pkg="org\.divpart\.(solver|index|support)" regex="true"/>
    <disallow pkg="org.divpart"/>
  </subpackage>
  <subpackage name="roster">
    <allow pkg="org\.divpart\.(roster|schema|index|support|solver\.model)" regex="true"/>
    <disallow pkg="org.divpart"/>
    <!-- The searches know no particular goal or rule. -->
    <subpackage name="(model|search|exact)" regex="true">
      <disallow pkg="org\.divpart\.roster\.(goal|rule|objective)" regex="true"/>
    </subpackage>
    <subpackage name="goal.proportions">
      <allow class="org.divpart.solver.construct.Dealing"/>
    </subpackage>
    <subpackage name="run">
      <allow class="org.divpart.solver.construct.Dealing"/>
    </subpackage>
    <subpackage name="plan">
      <allow class="org.divpart.solver.Solver"/>
      <allow class="org.divpart.solver.Solver.Solution"/>
    </subpackage>
    <subpackage name="goal.diversity">
      <allow pkg="org.divpart.solver"/>
    </subpackage>
  </subpackage>
</import-control>
