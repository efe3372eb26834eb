<?xml version="1.0" encoding="UTF-8"?>
<mods:mods xmlns:mods="http://www.loc.gov/mods/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-5.xsd" version="3.5">
  <mods:titleInfo><mods:title>Amhrán na taoide</mods:title></mods:titleInfo>
  <mods:name type="corporate">
    <mods:namePart>Sample Printing Works</mods:namePart>
    <mods:role><mods:roleTerm type="code" authority="marcrelator">cre</mods:roleTerm></mods:role>
  </mods:name>
  <mods:typeOfResource>text</mods:typeOfResource>
  <mods:originInfo><mods:dateIssued encoding="w3cdtf">1904</mods:dateIssued></mods:originInfo>
  <mods:language><mods:languageTerm type="code" authority="iso639-2b">gle</mods:languageTerm></mods:language>
  <mods:abstract>A ballad sheet in six verses about a spring tide.</mods:abstract>
  <mods:subject><mods:topic>Ballads</mods:topic><mods:geographic>Conamara</mods:geographic><mods:temporal>1903</mods:temporal></mods:subject>
  <mods:relatedItem type="series"><mods:titleInfo><mods:title>Penny ballads</mods:title></mods:titleInfo></mods:relatedItem>
  <mods:relatedItem type="original"><mods:titleInfo><mods:title>Printer's proof</mods:title></mods:titleInfo></mods:relatedItem>
  <mods:identifier type="local">BAL-3</mods:identifier>
  <mods:accessCondition type="use and reproduction">Out of copyright</mods:accessCondition>
</mods:mods>
