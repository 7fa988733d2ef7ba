<?xml version="1.0" encoding="UTF-8"?>
<!-- What F1 shows. Each id is a constant of HelpContext, and the build writes the pages from docs/. -->
<contexts>
  <context id="editor" title="SimAudit Plan Editor">
    <description>A plan says which variables of the model must agree with the system, and how they are compared. Verdicts and charts follow your edits before you save.</description>
    <topic label="The editor" href="help/docs/ide.html#the-editor"/>
    <topic label="Plan reference" href="help/docs/plan.html"/>
    <topic label="Which technique?" href="help/docs/choosing.html"/>
    <topic label="Techniques" href="help/docs/techniques.html"/>
  </context>
  <context id="datasets" title="Datasets">
    <description>A dataset is a list of runs: replications of the model, or separate observations of the system. Grey text is what was detected.</description>
    <topic label="The Datasets page" href="help/docs/ide.html#datasets"/>
    <topic label="The options of a dataset" href="help/docs/plan.html#datasets"/>
    <topic label="Data formats" href="help/docs/formats.html"/>
  </context>
  <context id="self_test" title="Self-Test">
    <description>The self-test audits the model against itself, to find how often the plan raises a false alarm and what errors it catches.</description>
    <topic label="The Self-Test page" href="help/docs/ide.html#self-test"/>
    <topic label="How the self-test works" href="help/docs/command-line.html#selftest"/>
  </context>
  <context id="wizard" title="Drafting a Plan">
    <description>Name the measurements and the simulator's output, and check which of their series were matched. A guess is left out until you tick it.</description>
    <topic label="From two folders to a verdict" href="help/docs/ide.html#from-two-folders-to-a-verdict"/>
    <topic label="How a plan is drafted" href="help/docs/command-line.html#draft"/>
    <topic label="Tutorial" href="help/docs/tutorial.html"/>
  </context>
  <context id="audit_view" title="Audit View">
    <description>The auditing tree of the selected plan as it was saved, with the evidence for each verdict.</description>
    <topic label="Reviewing an audit" href="help/docs/ide.html#reviewing"/>
    <topic label="How verdicts add up" href="help/docs/plan.html#verdicts"/>
    <topic label="What a pass is worth" href="help/docs/choosing.html#what-a-pass-is-worth"/>
  </context>
  <context id="preferences" title="SimAudit Preferences">
    <description>Choose when plans are audited, and the severities of their markers. No setting changes a verdict.</description>
    <topic label="Markers" href="help/docs/ide.html#markers"/>
    <topic label="When a plan is audited" href="help/docs/ide.html#when-a-plan-is-audited"/>
  </context>
</contexts>
