<?xml version="1.0" encoding="UTF-8"?>
<qualifieddc xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
    xmlns:marcrel="http://www.loc.gov/marc.relators/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.loc.gov/marc.relators/ marcrel.xsd"
    xsi:noNamespaceSchemaLocation="http://dublincore.org/schemas/xmls/qdc/2008/02/11/qualifieddc.xsd">
  <dc:identifier>PH-14</dc:identifier>
  <dc:title xml:lang="ga">Báid mhóra ag an gcé</dc:title>
  <dcterms:alternative>Sailing boats at the quay</dcterms:alternative>
  <dc:creator>Sample Harbour Commissioners</dc:creator>
  <marcrel:pht>Sample Studio</marcrel:pht>
  <dcterms:created>circa 1935</dcterms:created>
  <dc:description>Three boats wait for the tide, loaded for the islands.</dc:description>
  <dc:rights>No known copyright</dc:rights>
  <dc:type>StillImage</dc:type>
  <dc:language>gle</dc:language>
  <dc:subject>Sailing boats</dc:subject>
  <dcterms:spatial>name=An Spidéal; north=53.2397; east=-9.3081;</dcterms:spatial>
  <dcterms:temporal>1930/1939</dcterms:temporal>
  <dcterms:isPartOf>CHB</dcterms:isPartOf>
  <dc:source>Glass negative 14</dc:source>
</qualifieddc>
