# Mappings, and delivery to Aruba DocFly.

event-mapping = Pacchetto { $reference }, scritto con la versione { $version } della mappatura.
