<?xml version="1.0" encoding="UTF-8"?>
<orgStrut>
  <nmStrut>STRUTTURA_PROVA</nmStrut>
  <decRegistroUnitaDocs>
    <cdRegistroUnitaDoc>ORD</cdRegistroUnitaDoc>
    <dsRegistroUnitaDoc>Ordinanze di viabilità</dsRegistroUnitaDoc>
    <flRegistroFisc>0</flRegistroFisc>
    <dtIstituz>2015-01-01T00:00:00+01:00</dtIstituz>
    <dtSoppres>2444-12-31T00:00:00+01:00</dtSoppres>
    <decAaRegistroUnitaDocs>
      <aaMinRegistroUnitaDoc>2015</aaMinRegistroUnitaDoc>
      <decParteNumeroRegistros>
        <niParteNumeroRegistro>1</niParteNumeroRegistro>
        <tiCharParte>NUMERICO</tiCharParte>
      </decParteNumeroRegistros>
    </decAaRegistroUnitaDocs>
    <decTipoUnitaDocAmmessos>
      <decTipoUnitaDoc>10</decTipoUnitaDoc>
    </decTipoUnitaDocAmmessos>
  </decRegistroUnitaDocs>
  <decRegistroUnitaDocs>
    <cdRegistroUnitaDoc>VECCHIO</cdRegistroUnitaDoc>
    <dtSoppres>2012-12-31T00:00:00+01:00</dtSoppres>
  </decRegistroUnitaDocs>
  <decTipoUnitaDocs>
    <idTipoUnitaDoc>10</idTipoUnitaDoc>
    <nmTipoUnitaDoc>Ordinanza di viabilità</nmTipoUnitaDoc>
    <decXsdDatiSpecs>30</decXsdDatiSpecs>
    <decTipoStrutUnitaDocs>
      <decTipoDocAmmessos>21</decTipoDocAmmessos>
    </decTipoStrutUnitaDocs>
    <aplValoreParamApplics>
      <dsValoreParamApplic>true</dsValoreParamApplic>
      <aplParamApplic>
        <nmParamApplic>FL_FORZA_CONTR_NON_FIRMATI_NEG</nmParamApplic>
      </aplParamApplic>
    </aplValoreParamApplics>
  </decTipoUnitaDocs>
  <decTipoDocs>
    <nmTipoDoc>Ordinanza</nmTipoDoc>
    <flTipoDocPrincipale>1</flTipoDocPrincipale>
    <decTipoDocAmmessos>
      <idTipoDocAmmesso>21</idTipoDocAmmesso>
      <tiDoc>PRINCIPALE</tiDoc>
    </decTipoDocAmmessos>
  </decTipoDocs>
  <decTipoDocs>
    <nmTipoDoc>Verbale</nmTipoDoc>
  </decTipoDocs>
  <decXsdDatiSpecs>
    <idXsdDatiSpec>30</idXsdDatiSpec>
    <cdVersioneXsd>1.1</cdVersioneXsd>
    <tiUsoXsd>VERS</tiUsoXsd>
    <blXsd>&lt;xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">&lt;xs:element name="DatiSpecifici">
      &lt;xs:complexType>&lt;xs:sequence>&lt;xs:element name="VersioneDatiSpecifici" type="xs:string"/>
      &lt;xs:element name="Via" type="xs:string"/>&lt;/xs:sequence>&lt;/xs:complexType>
      &lt;/xs:element>&lt;/xs:schema></blXsd>
  </decXsdDatiSpecs>
  <decTipoFascicolos>
    <nmTipoFascicolo>Fascicolo di viabilità</nmTipoFascicolo>
  </decTipoFascicolos>
  <orgSubStruts>
    <nmSubStrut>DEFAULT_SUB</nmSubStrut>
  </orgSubStruts>
</orgStrut>
