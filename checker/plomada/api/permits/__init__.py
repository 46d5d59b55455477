"""Everything that can be done to a permit. The page and the command line both come through here."""
