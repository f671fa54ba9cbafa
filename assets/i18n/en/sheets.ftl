# Changes to the catalogue and the setup, and sheets that fill drafts.

## The catalogue and the setup

note-publish-renamed = “{ $from }” becomes “{ $to }”. Drafts ({ $drafts }), mappings ({ $mappings }) and templates take the new name. What was already sent ({ $sent }) stays as it is, and is found under the new name. The conservator must know the new name.
note-publish-removed = “{ $from }” leaves the catalogue. Its drafts ({ $drafts }) cannot be sent until they get another type, and its mappings ({ $mappings }) are left unused. What was already sent ({ $sent }) stays as it is.
note-publish-reworded = Entries of the titolario that are in use change ({ $codes }). { $count ->
        [one] One draft
       *[other] { $count } drafts
    } will be sent with the new ones; what was already sent keeps its own.
note-publish-errors = { $count ->
        [one] One draft will have new errors to correct before it is sent: { $keys }.
       *[other] { $count } drafts will have new errors to correct before they are sent, among them { $keys }.
    }
note-publish-newest = Only the newest { $count } drafts were checked, so the others may have new errors too.
finding-field-not-in-schema = The imported XSD has no “{ $name }”, so it refuses anything that has this field filled. Remove the field, or import the updated schema.
finding-schema-needs-field = The imported XSD requires “{ $name }”, which is not among the fields, so nothing could be sent. Add the field, or import the schema again.
finding-bad-pec = “{ $value }” is not a mail address. Write a single one, such as protocollo@pec.comune.esempio.it.
error-conservatore-named = { $name } cannot be removed, because the catalogue sends it: { $types }. Choose another conservator for these, publish the catalogue and try again.
choice-conservazione-SOSTITUTIVA = Substitutive (of older SIPs)
choice-titolario-codice = Whole code
choice-titolario-livello1 = Titolo (first level)
choice-titolario-livello2 = Classe (second level)
choice-titolario-livello3 = Sottoclasse (third level)
choice-titolario-livello4 = Fourth level
choice-titolario-descrizione = Description
choice-titolario-conservazione = Retention
