# Migration between conservators.
