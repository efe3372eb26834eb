<mods xmlns="http://www.loc.gov/mods/v3">
  <identifier type="doi">OB_0000012_AR</identifier>
  <titleInfo><title>Letter about the dredger</title></titleInfo>
  <typeOfResource>text</typeOfResource>
  <genre>correspondence</genre>
  <physicalDescription><extent>1 page</extent></physicalDescription>
  <location>
    <physicalLocation type="repository">Sample County Archives</physicalLocation>
    <physicalLocation type="originalRef">CHB/2/4</physicalLocation>
  </location>
  <recordInfo><recordCreationDate encoding="iso8601">20240311</recordCreationDate></recordInfo>
  <part><detail type="part"><number type="partID">AR_PM_0000040</number><number type="originalRef">CHB/2/4a</number><title>Front</title></detail></part>
  <language><languageTerm>English</languageTerm></language>
  <name type="corporate">
    <namePart>Sample Harbour Commissioners</namePart>
    <role><roleTerm type="code" authority="marcrelator">aut</roleTerm></role>
  </name>
  <abstract type="summary">Asks when the dredger will come.</abstract>
  <subject authority="lcsh"><topic>Dredging</topic></subject>
  <originInfo>
    <dateCreated>9 May 1911</dateCreated>
    <dateCreated encoding="iso8601" keyDate="yes">19110509</dateCreated>
  </originInfo>
  <accessCondition>restricted_SHARC_access_policy</accessCondition>
</mods>
