<?xml version="1.0" encoding="UTF-8"?>
<record xmlns="http://www.loc.gov/MARC21/slim" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.loc.gov/MARC21/slim http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">LIB-7</controlfield>
  <controlfield tag="008">240311s1926    ie            000 0 eng d</controlfield>
  <datafield tag="041" ind1=" " ind2=" "><subfield code="a">eng</subfield></datafield>
  <datafield tag="110" ind1="2" ind2=" "><subfield code="a">Sample Harbour Commissioners.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Tide tables for Galway Bay :</subfield><subfield code="b">with soundings.</subfield></datafield>
  <datafield tag="336" ind1=" " ind2=" "><subfield code="a">text</subfield><subfield code="2">rdacontent</subfield></datafield>
  <datafield tag="490" ind1="0" ind2=" "><subfield code="a">Harbour notices</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Times of high water for each day of the year.</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">Out of copyright</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Tides</subfield><subfield code="v">Tables.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="0"><subfield code="a">Galway Bay (Ireland)</subfield></datafield>
</record>
