# Outcomes by mail.
