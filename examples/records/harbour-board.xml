<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink"
     xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
     xsi:schemaLocation="urn:isbn:1-931666-22-9 http://www.loc.gov/ead/ead.xsd http://www.w3.org/1999/xlink xlink.xsd">
  <eadheader>
    <eadid countrycode="IE" mainagencycode="IE-SAMPLE" identifier="CHB">IE SAMPLE CHB</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Archive of the Sample Harbour Commissioners</titleproper>
        <author>Sample County Archives</author>
      </titlestmt>
    </filedesc>
    <profiledesc>
      <creation>Listed in <date normal="2024-03">March 2024</date></creation>
      <descrules>Irish Guidelines for Archival Description, 2009</descrules>
    </profiledesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid countrycode="IE" repositorycode="IE-SAMPLE" identifier="CHB">CHB</unitid>
      <unittitle>Archive of the Sample Harbour Commissioners</unittitle>
      <unitdate datechar="creation" normal="1884/1961">1884-1961</unitdate>
      <origination><corpname role="creator">Sample Harbour Commissioners</corpname></origination>
      <physdesc><extent>6 volumes and 2 boxes</extent><genreform>Collection</genreform></physdesc>
      <langmaterial><language langcode="eng">English</language></langmaterial>
    </did>
    <bioghist><p>The commissioners kept the quays and collected dues from 1884 to 1961.</p></bioghist>
    <scopecontent><p>Registers of dues, engineers' drawings and a few prints.</p></scopecontent>
    <arrangement><p>One series for each office.</p></arrangement>
    <userestrict><p>Free to reuse with credit to Sample County Archives.</p></userestrict>
    <relatedmaterial><p>The county library holds the printed tide tables.</p></relatedmaterial>
    <controlaccess><subject>Harbours</subject><geogname>Galway Bay</geogname></controlaccess>
    <dsc>
      <c01 level="series">
        <did>
          <unitid countrycode="IE" repositorycode="IE-SAMPLE" identifier="CHB-1">CHB/1</unitid>
          <unittitle>Engineer's office</unittitle>
          <unitdate datechar="creation" normal="1902/1948">1902-1948</unitdate>
          <physdesc><extent>2 boxes</extent></physdesc>
        </did>
        <scopecontent><p>Drawings and prints of works on the quays.</p></scopecontent>
        <c02 level="item">
          <did>
            <unitid countrycode="IE" repositorycode="IE-SAMPLE" identifier="CHB-1-1">CHB/1/1</unitid>
            <unittitle>Plean na cé nua</unittitle>
            <unitdate datechar="creation" normal="1911-05-09">9 May 1911</unitdate>
            <physdesc><extent>1 drawing</extent></physdesc>
          </did>
          <scopecontent><p>Plan for lengthening the quay at <geogname>An Spidéal</geogname>.</p></scopecontent>
        </c02>
      </c01>
    </dsc>
  </archdesc>
</ead>
