<madsCollection xmlns="http://www.loc.gov/mads/v2">
  <mads>
    <authority><name type="corporate" authority="local"><namePart>Sample Harbour Commissioners</namePart></name></authority>
    <variant type="acronym"><name><namePart>S.H.C.</namePart></name></variant>
  </mads>
</madsCollection>
