//! Regione Toscana DAX, by folder and by web service.
