<?xml version="1.0" encoding="UTF-8"?>
<!--
  Audio in, words out: Tandem features, scored by Gaussian mixtures in Sphinx's own model format.
  Components are named as in Sphinx4's default.config.xml, so that its Context class can configure them.
-->
<config>
  <property name="logLevel" value="WARNING"/>

  <!-- A shipped model's name, a folder, or a resource:/ path. -->
  <property name="model" value="paper"/>
  <!-- combined, or one expert: plp, entropy or plp+entropy. -->
  <property name="stream" value="combined"/>
  <!-- iewat, inverse-entropy, minimum-entropy, average, product or inverse-entropy-product. Empty: the model's own. -->
  <property name="combine" value=""/>
  <!-- java, or dl4j if DL4J is on the class path. Both read the same weights. -->
  <property name="scorer" value="java"/>

  <!-- The endpointing method; none takes each recording as one utterance. Empty: the method's own value. -->
  <property name="endpoint" value="neural"/>
  <property name="paddingMs" value=""/>
  <property name="minSpeechMs" value=""/>
  <property name="minPauseMs" value=""/>
  <property name="maxSegmentMs" value=""/>
  <!-- The decoder can reject noise but cannot bring back missed speech, so doubtful edges are passed on. -->
  <property name="endpointSettings" value="neural.confirmThreshold=0.8,neural.startThreshold=0.2,neural.endThreshold=0.3"/>

  <!-- The grammar is grammarLocation/grammarName.gram. An ARPA language model, if named, takes its place. -->
  <property name="grammarLocation" value="resource:/org/multistream/grammars"/>
  <property name="grammarName" value="digits"/>
  <property name="languageModel" value=""/>
  <!-- Empty: CMUdict. -->
  <property name="dictionaryPath" value=""/>
  <!-- More dictionaries, separated by semicolons. Their words are added to a language model too. -->
  <property name="addedWords" value=""/>

  <!-- Empty: the values that were tuned for this model, stream and kind of task. -->
  <property name="languageWeight" value=""/>
  <property name="wordInsertionProbability" value=""/>
  <property name="absoluteBeamWidth" value="3000"/>
  <property name="relativeBeamWidth" value="1e-120"/>
  <!-- With a grammar, the wider of the two counts. -->
  <property name="grammarBeamWidth" value="1e-300"/>

  <!-- From audio to Tandem features. -->

  <component name="liveFrontEnd" type="edu.cmu.sphinx.frontend.FrontEnd">
    <propertylist name="pipeline">
      <item>dataSource</item>
      <item>endpointer</item>
      <item>tandemFeatures</item>
      <item>mixtureInput</item>
    </propertylist>
  </component>

  <component name="dataSource" type="org.multistream.frontend.AudioDataSource"/>

  <component name="endpointer" type="org.multistream.endpoint.EndpointProcessor">
    <property name="method" value="${endpoint}"/>
    <property name="paddingMs" value="${paddingMs}"/>
    <property name="minSpeechMs" value="${minSpeechMs}"/>
    <property name="minPauseMs" value="${minPauseMs}"/>
    <property name="maxSegmentMs" value="${maxSegmentMs}"/>
    <property name="settings" value="${endpointSettings}"/>
  </component>

  <component name="tandemFeatures" type="org.multistream.tandem.TandemProcessor">
    <property name="loader" value="acousticModelLoader"/>
  </component>

  <!-- Mean removal and deltas, if the mixtures were trained with them. -->
  <component name="mixtureInput" type="org.multistream.tandem.MixtureInputProcessor">
    <property name="loader" value="acousticModelLoader"/>
  </component>

  <!-- The model. -->

  <component name="acousticModelLoader" type="org.multistream.hybrid.ModelLoader">
    <property name="location" value="${model}"/>
    <property name="stream" value="${stream}"/>
    <property name="combine" value="${combine}"/>
    <property name="scorer" value="${scorer}"/>
  </component>

  <!-- Sphinx4's Sphinx3Loader and TiedStateAcousticModel, on the folder tandem/STREAM of the model. -->
  <component name="acousticModel" type="org.multistream.tandem.TandemAcousticModel">
    <property name="loader" value="acousticModelLoader"/>
    <property name="unitManager" value="unitManager"/>
  </component>

  <component name="unitManager" type="edu.cmu.sphinx.linguist.acoustic.UnitManager"/>

  <!-- What may be said. -->

  <component name="dictionary" type="org.multistream.language.LexiconDictionary">
    <property name="dictionaryPath" value="${dictionaryPath}"/>
    <property name="addenda" value="${addedWords}"/>
    <!-- Sphinx4 requires this of every dictionary. The only filler here is silence. -->
    <property name="fillerPath" value=""/>
    <property name="acousticModel" value="acousticModel"/>
  </component>

  <component name="jsgfGrammar" type="org.multistream.language.JsgfGrammar">
    <property name="grammarLocation" value="${grammarLocation}"/>
    <property name="grammarName" value="${grammarName}"/>
    <property name="dictionary" value="dictionary"/>
    <!-- TreeLinguist allows a pause after any word by itself; the stock FlatLinguist needs true here. -->
    <property name="addSilenceWords" value="false"/>
  </component>

  <component name="simpleNGramModel" type="org.multistream.language.ArpaLanguageModel">
    <property name="location" value="${languageModel}"/>
    <property name="addedWords" value="${addedWords}"/>
    <property name="dictionary" value="dictionary"/>
  </component>

  <component name="lexTreeLinguist" type="org.multistream.search.TreeLinguist">
    <property name="acousticModel" value="acousticModel"/>
    <property name="unitManager" value="unitManager"/>
    <property name="dictionary" value="dictionary"/>
    <property name="grammar" value="jsgfGrammar"/>
    <property name="languageModel" value="simpleNGramModel"/>
    <property name="tunedWeights" value="acousticModel"/>
    <property name="languageWeight" value="${languageWeight}"/>
    <property name="wordInsertionProbability" value="${wordInsertionProbability}"/>
  </component>

  <!-- Sphinx4's own linguist for grammars. It is slower; name it in simpleSearchManager to use it. -->
  <component name="flatLinguist" type="edu.cmu.sphinx.linguist.flat.FlatLinguist">
    <property name="acousticModel" value="acousticModel"/>
    <property name="phoneLoopAcousticModel" value="acousticModel"/>
    <property name="unitManager" value="unitManager"/>
    <property name="grammar" value="jsgfGrammar"/>
    <property name="wordInsertionProbability" value="1e-30"/>
  </component>

  <!-- Sphinx4's search. -->

  <component name="recognizer" type="edu.cmu.sphinx.recognizer.Recognizer">
    <property name="decoder" value="decoder"/>
  </component>

  <component name="decoder" type="edu.cmu.sphinx.decoder.Decoder">
    <property name="searchManager" value="simpleSearchManager"/>
  </component>

  <component name="simpleSearchManager" type="org.multistream.search.TreeSearchManager">
    <property name="linguist" value="lexTreeLinguist"/>
    <property name="pruner" value="trivialPruner"/>
    <property name="scorer" value="trivialScorer"/>
    <property name="activeListFactory" value="activeList"/>
    <property name="wantEntryPruning" value="true"/>
    <property name="grammarBeamWidth" value="${grammarBeamWidth}"/>
  </component>

  <component name="activeList" type="edu.cmu.sphinx.decoder.search.PartitionActiveListFactory">
    <property name="absoluteBeamWidth" value="${absoluteBeamWidth}"/>
    <property name="relativeBeamWidth" value="${relativeBeamWidth}"/>
  </component>

  <component name="trivialPruner" type="edu.cmu.sphinx.decoder.pruner.SimplePruner"/>

  <component name="trivialScorer" type="edu.cmu.sphinx.decoder.scorer.SimpleAcousticScorer">
    <property name="frontend" value="liveFrontEnd"/>
  </component>
</config>
