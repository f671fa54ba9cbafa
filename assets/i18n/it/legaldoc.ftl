# InfoCert LegalDoc, and the hand-over by hand.
