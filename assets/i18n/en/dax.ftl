# Regione Toscana DAX.
