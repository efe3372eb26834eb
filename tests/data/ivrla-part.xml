<mods xmlns="http://www.loc.gov/mods/v3">
  <identifier type="doi">AR_PM_0000040</identifier>
  <location>
    <physicalLocation type="repository">Sample County Archives</physicalLocation>
    <physicalLocation type="originalRef">CHB/2/4a</physicalLocation>
  </location>
  <titleInfo><title>Front</title></titleInfo>
  <physicalDescription>
    <extent>1 image</extent>
    <reformattingQuality>preservation</reformattingQuality>
    <internetMediaType>image/tiff</internetMediaType>
    <digitalOrigin>reformatted digital</digitalOrigin>
  </physicalDescription>
  <note type="content">Typed, with a stamp.</note>
</mods>
