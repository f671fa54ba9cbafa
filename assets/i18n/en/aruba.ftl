# Mappings, and delivery to Aruba DocFly.

event-mapping = Package { $reference }, written with version { $version } of the mapping.
