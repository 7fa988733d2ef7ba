<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.simaudit.feature" label="SimAudit" version="1.0.0" provider-name="SimAudit">
  <description>
    SimAudit tells on every save whether a simulation model still agrees with the real system, and which variables do not. It adds an editor for validation plans, a builder that marks what differs, and a view with the charts.
  </description>

  <copyright>
    Copyright the SimAudit contributors. The libraries that come with SimAudit keep their own licences, which NOTICE.md in this feature lists.
  </copyright>

  <license url="https://www.eclipse.org/legal/epl-2.0/">
    %license
  </license>

  <plugin id="org.simaudit.model" version="0.0.0"/>
  <plugin id="org.simaudit.stats" version="0.0.0"/>
  <plugin id="org.simaudit.data" version="0.0.0"/>
  <plugin id="org.simaudit.engine" version="0.0.0"/>
  <plugin id="org.simaudit.report" version="0.0.0"/>
  <plugin id="org.simaudit.builder" version="0.0.0"/>
  <plugin id="org.simaudit.ui" version="0.0.0"/>

  <!-- These versions are installed beside any that the host has. Libraries that hosts often have are in the
       update site's category.xml instead. -->
  <plugin id="de.siegmar.fastcsv" version="0.0.0"/>
  <plugin id="org.apache.commons.numbers.arrays" version="0.0.0"/>
  <plugin id="org.apache.commons.numbers.combinatorics" version="0.0.0"/>
  <plugin id="org.apache.commons.numbers.core" version="0.0.0"/>
  <plugin id="org.apache.commons.numbers.fraction" version="0.0.0"/>
  <plugin id="org.apache.commons.numbers.gamma" version="0.0.0"/>
  <plugin id="org.apache.commons.numbers.rootfinder" version="0.0.0"/>
  <plugin id="org.apache.commons.rng" version="0.0.0"/>
  <plugin id="org.apache.commons.rng.sampling" version="0.0.0"/>
  <plugin id="org.apache.commons.statistics.descriptive" version="0.0.0"/>
  <plugin id="org.apache.commons.statistics.distribution" version="0.0.0"/>
  <plugin id="org.apache.commons.statistics.inference" version="0.0.0"/>
  <plugin id="org.apache.commons.statistics.ranking" version="0.0.0"/>
  <plugin id="wrapped.ch.randelshofer.fastdoubleparser" version="0.0.0"/>
  <plugin id="wrapped.com.github.wendykierp.JTransforms" version="0.0.0"/>
  <plugin id="wrapped.org.visnow.JLargeArrays" version="0.0.0"/>
</feature>
